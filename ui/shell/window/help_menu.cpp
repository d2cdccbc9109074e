#include <QApplication>
#include <QMenuBar>

#include "ui/features/inspect/page/inspect_page.h"
#include "ui/shell/dialogs/about_dialog.h"
#include "ui/shell/dialogs/shortcuts_dialog.h"
#include "ui/shell/guide/guide_window.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/window/example_choice.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

namespace {

/// The guide window, created on first use.
GuideWindow* guideOf(MainWindow& window) {
    auto* guide = window.findChild<GuideWindow*>();
    if (guide == nullptr) {
        guide = new GuideWindow(&window);
        QObject::connect(guide, &GuideWindow::sceneWanted, &window, [&window](const SavedScene& scene) {
            window.activateWindow();

            // Drop the scene's name, which is only the key of its link in the guide.
            showExample(window.lesson(), window.scenes(), {{}, scene.scene, scene.viewState});
        });
    }
    return guide;
}

void openGuide(MainWindow& window) {
    window.currentPage()->playback().pause();
    const PageType& page = window.currentPage()->type();
    guideOf(window)->openFor(page.id, page.chapter(window.lesson()));
}

}  // namespace

void openGuideAt(MainWindow& window, Chapter chapter, int section) {
    guideOf(window)->openAt(chapter, section);
}

void fillHelpMenu(QMenu* menu, MainWindow& window) {
    menu->addAction(window.findChild<QAction*>("tour"));
    addCommand(
        menu, "guide", [] { return ShellTr::tr("Guide"); }, [&window] { openGuide(window); }, {Qt::Key_F1});
    addCommand(
        menu, "identify", [] { return ShellTr::tr("My CRC differs…"); },
        [&window] { window.page<InspectPage>().askWhyItDiffers(); }, {QKeySequence(Qt::CTRL | Qt::Key_D)});
    addCommand(
        menu, "keys", [] { return ShellTr::tr("Keyboard shortcuts"); },
        [&window] { openAndDelete(new ShortcutsDialog(window.findChild<QMenuBar*>(), &window)); },
        {QKeySequence(Qt::CTRL | Qt::Key_F1)});
    menu->addSeparator();
    addCommand(
        menu, "about", [] { return ShellTr::tr("About CRC Lab"); },
        [&window] { openAndDelete(new AboutDialog(&window)); })
        ->setMenuRole(QAction::AboutRole);
#ifndef Q_OS_WASM  // Qt's dialog runs an event loop of its own
    addCommand(
        menu, "aboutQt", [] { return ShellTr::tr("About Qt"); }, &QApplication::aboutQt)
        ->setMenuRole(QAction::AboutQtRole);
#endif
}

}  // namespace crclab
