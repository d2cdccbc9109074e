#include "ui/shell/window/language_menu.h"

#include <QPainter>
#include <QToolButton>

#include "ui/render/theme/fonts.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

namespace {

class GlobeButton : public QToolButton {
public:
    QSize sizeHint() const override {
        const int side = qRound(2 * globeRadius() + 2 * margin);
        return {side, side};
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        constexpr double lineWidth = 1.3;
        constexpr double meridianShare = 0.45;
        QToolButton::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(activeTheme()[Ink::Text], lineWidth));
        painter.translate(QRectF(rect()).center());
        const double radius = globeRadius();
        painter.drawEllipse(QPointF(), radius, radius);
        painter.drawEllipse(QPointF(), radius * meridianShare, radius);
        painter.drawLine(QPointF(-radius, 0), QPointF(radius, 0));
    }

private:
    static constexpr int margin = 6;
    static constexpr double baseRadius = 9;

    static double globeRadius() { return baseRadius * activeTextScale(); }
};

void fillLanguageMenu(QMenu* menu, MainWindow& window, Settings& settings) {
    for (const Language& language : languages()) {
        QAction* action = addSwitch(
            menu, language.code, [&language] { return QString::fromUtf8(language.nativeName); },
            [&language] { return &activeLanguage() == &language; },
            [&window, &settings, &language] {
                applyLanguage(language);
                settings.language = &language;
                emit window.settingsChanged();
            });
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, &language] {
            if (language.isChinese() && !canShowChinese()) {
                action->setText(ShellTr::tr("Chinese (no font for it is installed)"));
                action->setEnabled(false);
            }
        });
    }
}

}  // namespace

QMenu* makeLanguageMenu(MainWindow& window) {
    auto* menu = named<QMenu>("language", &window);
    fillLanguageMenu(menu, window, window.settings());
    whenTranslated(menu, [menu] {
        menu->setTitle(ShellTr::tr("Language", "a translation adds the English word in brackets"));
    });
    return menu;
}

QWidget* makeLanguageButton(QMenu* menu) {
    auto* button = named<GlobeButton>("languageButton");
    button->setMenu(menu);
    openMenuOnPress(button);
    QStringList names;
    for (const Language& language : languages()) {
        if (!language.isChinese() || canShowChinese()) {
            names.append(QString::fromUtf8(language.nativeName));
        }
    }
    button->setToolTip(names.join(QStringLiteral(" · ")));
    whenTranslated(button, [button] {
        button->setAccessibleName(ShellTr::tr("Language", "a translation adds the English word in brackets"));
        button->setShortcut(QKeySequence::mnemonic(ShellTr::tr("&Language")));
    });
    return button;
}

}  // namespace crclab
