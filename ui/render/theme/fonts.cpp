#include "ui/render/theme/fonts.h"

#include <QFontDatabase>
#include <QFontMetrics>

#include <atomic>

#include "ui/model/language/bundled.h"

namespace crclab {
namespace {

/// Of the bundled Chinese font, which only the browser build has.
int& chineseFontId() {
    static int id = -1;
    return id;
}

std::atomic<int>& replacedFonts() {
    static std::atomic<int> count = 0;
    return count;
}

QStringList loadFontFamilies() {
    for (const QFileInfo& file : bundledFolder(QStringLiteral("fonts")).entryInfoList({"*.otf", "*.ttf"})) {
        const int id = QFontDatabase::addApplicationFont(file.filePath());
        if (file.baseName() == "Chinese") {
            chineseFontId() = id;
        }
    }
    return QFontDatabase::families();
}

QStringList installed(QStringList wanted, QFontDatabase::SystemFont lastResort) {
    static const QStringList all = loadFontFamilies();
    const auto isMissing = [](const QString& family) { return !all.contains(family); };
    wanted.removeIf(isMissing);
    // Chinese fonts are listed explicitly, because the system's fallback for Han characters may be a Japanese
    // font. DejaVu has the symbols that the others lack.
    QStringList fallbacks{"DejaVu Sans", "Noto Sans CJK SC", "Microsoft YaHei",
                          "微软雅黑",    "PingFang SC",      "WenQuanYi Micro Hei"};
    fallbacks.removeIf(isMissing);
    return wanted << QFontDatabase::systemFont(lastResort).family() << fallbacks;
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

bool replaceChineseFont(const QString& path) {
    if (!QFileInfo::exists(path)) {
        return false;
    }
    QFontDatabase::removeApplicationFont(chineseFontId());
    chineseFontId() = QFontDatabase::addApplicationFont(path);
    ++replacedFonts();
    return chineseFontId() >= 0;
}

int fontGeneration() {
    return replacedFonts();
}

bool canShowLatin() {
    const QFont font = makeFont(Face::Sans, 14);
    return !QFontDatabase::families().isEmpty() && QFontMetrics(font).inFont(QChar(u'a'));
}

bool canShowChinese() {
    return QFontMetrics(makeFont(Face::Sans, 14)).inFont(QChar(u'码'));
}

}  // namespace crclab
