#include "ui/shell/window/header.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFrame>

#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {
namespace {

/// The width that the style sheet's compact padding saves. This must be exact, or the header would keep
/// switching between one row and two.
int compactSaving(const QTabBar* tabs, const QMenuBar* menuBar) {
    constexpr int perTab = 18;
    constexpr int perMenu = 8;
    int saving = 0;
    for (int tab = 0; tab < tabs->count(); ++tab) {
        saving += tabs->isTabVisible(tab) ? perTab : 0;
    }
    for (const QAction* menu : menuBar->actions()) {
        saving += menu->isVisible() ? perMenu : 0;
    }
    return saving;
}

}  // namespace

QWidget* makeHeader(QTabBar* tabs, QMenuBar* menuBar, QWidget* languageButton, QWidget* shareButton) {
    constexpr int margin = 8;
    tabs->setObjectName("pages");
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::TabFocus);
    menuBar->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    //: A screen reader's name for the row of tabs
    whenTranslated(tabs, [tabs] { tabs->setAccessibleName(ShellTr::tr("Pages")); });

    auto* header = named<QFrame>("header");
    QBoxLayout* menus = makeRow({{menuBar, 0, Qt::AlignVCenter},
                                 {languageButton, 0, Qt::AlignVCenter},
                                 {shareButton, 0, Qt::AlignVCenter},
                                 stretchItem()});
    QBoxLayout* box = makeRow({{tabs, 0, Qt::AlignBottom | Qt::AlignLeft}, stretchItem(1), menus},
                              {.margins = {margin, 0, margin, 0}, .spacing = 0});
    header->setLayout(box);
    whenEvent(header, {QEvent::Resize, QEvent::LayoutRequest}, [=] {
        const int saving = compactSaving(tabs, menuBar);
        const bool wasCompact = tabs->property("compact").toBool();
        const int fullWidth = tabs->sizeHint().width() + menuBar->sizeHint().width() +
                              languageButton->sizeHint().width() +
                              (shareButton->isHidden() ? 0 : shareButton->sizeHint().width()) + 2 * margin +
                              (wasCompact ? saving : 0);
        const bool fits = fullWidth - saving <= header->width();
        if (const bool compact = fits && fullWidth > header->width(); compact != wasCompact) {
            for (QWidget* bar : std::initializer_list<QWidget*>{tabs, menuBar}) {
                setStyleProperty(bar, "compact", compact);
                QEvent restyled(QEvent::StyleChange);  // makes the bar measure its entries again
                QCoreApplication::sendEvent(bar, &restyled);
            }
        }
        box->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::BottomToTop);
    });
    return header;
}

QWidget* makeNarrowHeader(QTabBar* tabs, const QMenuBar* menuBar, QMenu* language, QWidget* shareButton) {
    auto* pages = new MenuButton("pageMenu");
    for (int tab = 0; tab < tabs->count(); ++tab) {
        addSwitch(
            pages->menu(), "narrowPage", [tab] { return pageTypes()[static_cast<std::size_t>(tab)].title(); },
            [tabs, tab] { return tabs->currentIndex() == tab; }, [tabs, tab] { tabs->setCurrentIndex(tab); })
            ->setVisible(tabs->isTabVisible(tab));
    }
    auto* menus = named<QToolButton>("mainMenu");
    menus->setText(QStringLiteral("☰"));
    menus->setMenu(new QMenu(menus));
    menus->menu()->addActions(menuBar->actions());
    menus->menu()->addMenu(language);
    openMenuOnPress(menus);

    auto* header = named<QFrame>("header");
    header->setLayout(
        makeRow({pages, stretchItem(1), shareButton, menus}, {.margins = {6, 1, 4, 2}, .spacing = 4}));
    const auto showTexts = [=] {
        pages->setText(pageTypes()[static_cast<std::size_t>(tabs->currentIndex())].title());
        //: A screen reader's name for the button that opens all the menus
        menus->setAccessibleName(ShellTr::tr("Menu"));
    };
    whenTranslated(header, showTexts);
    QObject::connect(tabs, &QTabBar::currentChanged, header, showTexts);
    return header;
}

}  // namespace crclab
