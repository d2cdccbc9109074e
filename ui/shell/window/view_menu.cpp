#include "ui/features/guided/page/guided_page.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/page/view_menus.h"

namespace crclab {

namespace {

/// The zoomable figure with the focus, or else the one under the pointer, or else the first.
FigureView* figureToZoom(const Page& page) {
    QList<FigureView*> views = page.figures();
    views.removeIf([](const FigureView* view) { return !view->isZoomable(); });
    for (const auto isMeant : {&QWidget::hasFocus, &QWidget::underMouse}) {
        if (const auto found = std::ranges::find_if(views, isMeant); found != views.end()) {
            return *found;
        }
    }
    return views.value(0);
}

void addZoomCommands(QMenu* menu, MainWindow& window) {
    constexpr double zoomStep = 1.2;
    const auto zoom = [&window](double factor) {
        return [&window, factor] {
            if (FigureView* view = figureToZoom(*window.currentPage())) {
                view->zoomBy(factor);
            }
        };
    };
    const auto fitAll = [&window] {
        for (FigureView* view : window.currentPage()->figures()) {
            view->fit();
        }
    };
    addCommand(
        menu, "zoomIn", [] { return ShellTr::tr("Zoom in"); }, zoom(zoomStep),
        keysFor(QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal));
    addCommand(
        menu, "zoomOut", [] { return ShellTr::tr("Zoom out"); }, zoom(1 / zoomStep),
        QKeySequence::keyBindings(QKeySequence::ZoomOut));
    addCommand(menu, "fit", [] { return ShellTr::tr("Fit to the panel"); }, fitAll,
               {QKeySequence(Qt::CTRL | Qt::Key_0)});
}

void addAppearanceMenus(QMenu* menu, MainWindow& window, Settings& settings) {
    const auto apply = [&window, &settings] {
        applyTheme(Theme::of(settings.theme), settings.textPercent / 100.0);
        rescale(&window);
        emit window.settingsChanged();
    };
    menu->addSeparator();
    QMenu* themes = addSubmenu(menu, [] { return ShellTr::tr("Theme"); }, "theme");
    addChoices(
        themes, "theme", themeKinds, [](ThemeKind kind) { return nameOf(kind); },
        [&settings] { return settings.theme; },
        [&settings, apply](ThemeKind kind) {
            settings.theme = kind;
            apply();
        });
    QMenu* sizes = addSubmenu(menu, [] { return ShellTr::tr("Text size"); }, "textSize");
    addChoices(
        sizes, "textSize", Settings::textPercents,
        [](int percent) { return QString::number(percent) + u'%'; },
        [&settings] { return settings.textPercent; },
        [&settings, apply](int percent) {
            settings.textPercent = percent;
            apply();
        });
}

}  // namespace

void startViewMenu(QMenu* menu, MainWindow& window) {
    Lesson& lesson = window.lesson();
    //: Submenu that lists the window's tabs
    QMenu* pages = addSubmenu(menu, [] { return ShellTr::tr("Page"); }, "pageList");
    int key = Qt::Key_1;
    for (const PageType& type : pageTypes()) {
        if (!type.hasTab) {
            continue;
        }
        QAction* action = addSwitch(
            pages, "page", type.title, [&lesson, &type] { return lesson.page() == type.id; },
            [&window, &type] { window.switchPage(type); });
        if (key <= Qt::Key_9) {
            action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(key++));
        }
    }
    QMenu* division = addSubmenu(menu, [] { return ShellTr::tr("Long division"); }, "divisionOptions");
    //: Submenu of options for the shift-register circuit
    QMenu* circuit = addSubmenu(menu, [] { return ShellTr::tr("Circuit"); }, "circuitOptions");
    addDivisionOptions(division, lesson);
    addCircuitOptions(circuit, lesson);
    const auto showsTrace = [&lesson] {
        return lesson.page() == sendPage || lesson.page() == receivePage || lesson.page() == codePage;
    };
    const auto showsDivision = [showsTrace, &lesson] {
        return showsTrace() || lesson.page() == PracticePage::id || lesson.page() == GuidedPage::id;
    };
    listOnlyIf(menu, circuit->menuAction(), showsTrace);
    listOnlyIf(menu, division->menuAction(), showsDivision);
    addOrderSwitch(menu, lesson);
}

void endViewMenu(QMenu* menu, MainWindow& window, QMenu* playback, QMenu* language) {
    //: Submenu: the animation's controls
    whenTranslated(playback, [playback] { playback->setTitle(ShellTr::tr("Playback")); });
    listOnlyIf(menu, menu->addMenu(playback), [&window] { return window.currentPage()->hasTimeline(); });
    addZoomCommands(addSubmenu(menu, [] { return ShellTr::tr("Zoom"); }, "zoom"), window);
    addAppearanceMenus(menu, window, window.settings());
    menu->addMenu(language);
}

}  // namespace crclab
