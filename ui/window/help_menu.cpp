#include <QApplication>
#include <QMenuBar>

#include "ui/dialogs/about_dialog.h"
#include "ui/dialogs/shortcuts_dialog.h"
#include "ui/guide/guide_window.h"
#include "ui/language/tr.h"
#include "ui/pages/inspect/inspect_page.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"
#include "ui/window/example_choice.h"
#include "ui/window/menus.h"

namespace crclab {

namespace {

/// It is made when it is first needed.
GuideWindow* guideOf(MainWindow& window) {
    auto* guide = window.findChild<GuideWindow*>();
    if (guide == nullptr) {
        guide = new GuideWindow(&window);
        QObject::connect(guide, &GuideWindow::sceneWanted, &window, [&window](const SavedScene& scene) {
            window.activateWindow();

            // Its name is only the key of its link.
            showExample(window.lesson(), window.scenes(), {{}, scene.scene, scene.look});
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
    addCommand(menu, "guide", [] { return Tr::tr("Guide"); }, [&window] { openGuide(window); }, {Qt::Key_F1});
    addCommand(
        menu, "identify", [] { return Tr::tr("My CRC differs…"); },
        [&window] { window.page<InspectPage>().askWhyItDiffers(); }, {QKeySequence(Qt::CTRL | Qt::Key_D)});
    addCommand(
        menu, "keys", [] { return Tr::tr("Keyboard shortcuts"); },
        [&window] { openOnce(new ShortcutsDialog(window.findChild<QMenuBar*>(), &window)); },
        {QKeySequence(Qt::CTRL | Qt::Key_F1)});
    menu->addSeparator();
    addCommand(
        menu, "about", [] { return Tr::tr("About CRC Lab"); },
        [&window] { openOnce(new AboutDialog(&window)); })
        ->setMenuRole(QAction::AboutRole);
    addCommand(
        menu, "aboutQt", [] { return Tr::tr("About Qt"); }, &QApplication::aboutQt)
        ->setMenuRole(QAction::AboutQtRole);
}

}  // namespace crclab
