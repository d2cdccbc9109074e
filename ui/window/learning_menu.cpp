#include "ui/window/learning_menu.h"

#include "ui/dialogs/worksheet_dialog.h"
#include "ui/guide/guide_window.h"
#include "ui/language/tr.h"
#include "ui/pages/practise/practise_page.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"

namespace crclab {

void addGuideCommand(QMenu* menu, MainWindow& window, Lesson& lesson) {
    const auto open = [&window, &lesson] {
        auto* guide = window.findChild<GuideWindow*>();
        if (guide == nullptr) {
            guide = new GuideWindow(&window);
            QObject::connect(guide, &GuideWindow::sceneWanted, &window, [&window](const SavedScene& scene) {
                window.activateWindow();
                window.showExample(scene);
            });
        }
        window.currentPage()->playback().pause();
        guide->openFor(window.currentPage()->objectName(), lesson);
    };
    addCommand(menu, "guide", [] { return Tr::tr("Guide"); }, open, {Qt::Key_F1});
}

void addWorksheetCommand(QMenu* menu, MainWindow& window, Lesson& lesson) {
    QAction* action = addCommand(
        menu, "worksheetCommand", [] { return Tr::tr("Make a worksheet…"); },
        [&window, &lesson, last = std::make_shared<std::optional<WorksheetChoices>>()] {
            // The seed is kept with the rest, or a key saved later would not be that of the worksheet.
            auto* dialog = new WorksheetDialog(
                last->value_or(WorksheetChoices::usual(lesson.scene().practice.code.level, lesson.view())),
                &window);
            QObject::connect(dialog, &QDialog::finished, dialog,
                             [dialog, last] { *last = dialog->choices(); });
            openOnce(dialog);
        });
    QObject::connect(window.findChild<PractisePage*>(), &PractisePage::worksheetWanted, action,
                     &QAction::trigger);
}

}  // namespace crclab
