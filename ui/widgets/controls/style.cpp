#include "ui/widgets/controls/style.h"

#include <QApplication>
#include <QFile>
#include <QGuiApplication>
#include <QIODevice>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleHintReturn>
#include <QStyleOption>

#include <utility>

#include "ui/render/theme/fonts.h"

namespace crclab {
namespace {

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        switch (hint) {
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        case SH_UnderlineShortcut:
            return QGuiApplication::queryKeyboardModifiers().testFlag(Qt::AltModifier) ? 1 : 0;
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText:
            return 0;
        default:
            return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }
};

QString resourceText(const char* path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString styleSheetFor(const Theme& theme, double textScale) {
    static constexpr auto names = std::to_array<std::pair<const char*, Ink>>({
        {"@window", Ink::Window},
        {"@paper", Ink::Paper},
        {"@border", Ink::Border},
        {"@line", Ink::Line},
        {"@text", Ink::Text},
        {"@muted", Ink::Muted},
        {"@soft", Ink::Soft},
        {"@accentTint", Ink::AccentTint},
        {"@accent", Ink::Accent},
        {"@message", Ink::Message},
        {"@generatorTint", Ink::GeneratorTint},
        {"@generator", Ink::Generator},
        {"@remainderTint", Ink::RemainderTint},
        {"@remainder", Ink::Remainder},
        {"@errorTint", Ink::ErrorTint},
        {"@error", Ink::Error},
    });
    QString sheet = resourceText(":/style.qss") + (isNarrow() ? resourceText(":/narrow.qss") : QString());
    for (const auto& [name, ink] : names) {
        sheet.replace(QLatin1String(name), theme[ink].name());
    }
    for (int size = 13; size <= 20; ++size) {
        sheet.replace(QStringLiteral("@%1px").arg(size),
                      QStringLiteral("%1px").arg(qRound(size * textScale)));
    }
    return sheet;
}

QPalette paletteFor(const Theme& theme) {
    QPalette palette(theme[Ink::Paper], theme[Ink::Window]);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme[Ink::Text]);
        palette.setColor(QPalette::Disabled, role, theme[Ink::Line]);
    }
    palette.setColor(QPalette::Base, theme[Ink::Paper]);
    palette.setColor(QPalette::AlternateBase, theme[Ink::Window]);
    palette.setColor(QPalette::ToolTipBase, theme[Ink::Paper]);
    palette.setColor(QPalette::PlaceholderText, theme[Ink::Muted]);
    palette.setColor(QPalette::Highlight, theme[Ink::Accent]);
    palette.setColor(QPalette::HighlightedText, theme[Ink::Paper]);
    palette.setColor(QPalette::Link, theme[Ink::Accent]);
    return palette;
}

struct AppliedTheme {
    const Theme* theme = nullptr;
    double textScale = 1;
    bool narrow = false;
};

AppliedTheme& appliedTheme() {
    static AppliedTheme applied;
    return applied;
}

void applyStyleSheet(const QString& sheet) {
    const QFont font = QApplication::font();
    qApp->setStyleSheet(sheet);
    // On each style change, Windows and macOS reset these classes to a small font of their own.
    for (const char* kind : {"QMenuBar", "QMenu", "QMessageBox", "QTipLabel", "QAbstractItemView",
                             "QHeaderView", "QListView", "QToolButton", "QPushButton", "QCheckBox",
                             "QRadioButton", "QLabel", "QComboMenuItem", "QComboLineEdit"}) {
        if (QApplication::font(kind) != font) {
            QApplication::setFont(font, kind);
        }
    }
}

}  // namespace

void applyTheme(const Theme& theme, double textScale) {
    if (std::exchange(appliedTheme(), {&theme, textScale, isNarrow()}).theme == nullptr) {
        QApplication::setStyle(new Style);
    }
    // Going straight from one sheet to another, Qt restyles each widget once for each of its ancestors.
    applyStyleSheet({});
    QApplication::setFont(makeFont(Face::Sans, qRound(14 * textScale)));
    QApplication::setPalette(paletteFor(theme));

    applyStyleSheet(styleSheetFor(theme, textScale));
}

void buildUnstyled(const std::function<void()>& build) {
    const QString sheet = qApp->styleSheet();
    applyStyleSheet({});
    build();
    applyStyleSheet(sheet);
}

bool setNarrow(bool narrow) {
    if (std::exchange(appliedTheme().narrow, narrow) == narrow) {
        return false;
    }
    if (appliedTheme().theme != nullptr) {
        applyTheme(activeTheme(), activeTextScale());
    }
    return true;
}

bool isNarrow() {
    return appliedTheme().narrow;
}

const Theme& activeTheme() {
    return appliedTheme().theme != nullptr ? *appliedTheme().theme : Theme::light();
}

double activeTextScale() {
    return appliedTheme().textScale;
}

}  // namespace crclab
