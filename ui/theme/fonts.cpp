#include "ui/theme/fonts.h"

#include <QFontDatabase>
#include <QFontMetrics>

namespace crclab {
namespace {

QStringList installed(const QStringList& wanted, QFontDatabase::SystemFont lastResort) {
    const QStringList all = QFontDatabase::families();
    QStringList found;
    for (const QString& family : wanted) {
        if (all.contains(family)) {
            found.append(family);
        }
    }
    // Named outright, because a system's own fallback for Han characters may be a Japanese font.
    found.append(QFontDatabase::systemFont(lastResort).family());
    for (const char* family : {"Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC", "WenQuanYi Micro Hei"}) {
        if (all.contains(QLatin1String(family))) {
            found.append(QLatin1String(family));
        }
    }
    return found;
}

}  // namespace

QFont makeFont(Face face, int pixelSize, bool bold) {
    static const QStringList sans = installed({"Inter", "Segoe UI"}, QFontDatabase::GeneralFont);
    static const QStringList mono =
        installed({"JetBrains Mono", "Cascadia Mono", "Consolas", "Menlo"}, QFontDatabase::FixedFont);
    QFont font;
    font.setFamilies(face == Face::Sans ? sans : mono);
    font.setPixelSize(pixelSize);
    if (bold) {
        font.setWeight(face == Face::Sans ? QFont::DemiBold : QFont::Bold);
    } else {
        font.setWeight(QFont::Normal);
    }
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping would bring in the fonts' ligatures, which turn 0x1F into 0×1F and <= into ≤.
    font.setStyleStrategy(
        static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
    return font;
}

bool canShowChinese() {
    return QFontMetrics(makeFont(Face::Sans, 14)).inFont(QChar(u'码'));
}

}  // namespace crclab
