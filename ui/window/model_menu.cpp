#include "ui/window/model_menu.h"

#include <QFileDialog>

#include "core/standard/catalogue.h"
#include "ui/dialogs/identify_dialog.h"
#include "ui/dialogs/sum_dialog.h"
#include "ui/fields/generator_menu.h"
#include "ui/language/tr.h"
#include "ui/text/model_text.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"

namespace crclab {

void fillModelMenu(QMenu* menu, MainWindow& window, Lesson& lesson) {
    addCommand(
        menu, "chooseModel", [] { return Tr::tr("All standard CRCs, and custom…"); },
        [&window, &lesson] { openModelChooser(&window, lesson); }, {QKeySequence(Qt::CTRL | Qt::Key_K)});
    menu->addSeparator();
    for (const ModelStage stage :
         {ModelStage::ReflectIn, ModelStage::Init, ModelStage::ReflectOut, ModelStage::XorOut}) {
        QAction* action = addSwitch(
            menu, "stage", [stage] { return nameOf(stage); },
            [&lesson, stage] { return lesson.stagedMessage() && lesson.stagedMessage()->applies(stage); },
            [&lesson, stage] { lesson.toggleStage(stage); });
        QObject::connect(menu, &QMenu::aboutToShow, action, [&lesson, action, stage] {
            action->setEnabled(lesson.stagedMessage() && lesson.stagedMessage()->has(stage));
        });
    }
    menu->addSeparator();
    addCommand(
        menu, "identify", [] { return Tr::tr("My CRC differs…"); },
        [&window, &lesson] {
            auto* dialog = new IdentifyDialog(lesson.scene().message, lesson.model(), &window);
            QObject::connect(dialog, &IdentifyDialog::explained, &window,
                             [&window](const Scene& scene) { window.showScene({.scene = scene}); });
            openOnce(dialog);
        },
        {QKeySequence(Qt::CTRL | Qt::Key_D)});

    const auto sum = [&window, &lesson](const QString& path) {
        if (!path.isEmpty()) {
            auto* dialog = new SumDialog(path, lesson.model().value_or(catalogue().front().model), &window);
            openOnce(dialog);
        }
    };
    addCommand(
        menu, "sum", [] { return Tr::tr("The CRC of a file…"); },
        [&window, sum] { sum(QFileDialog::getOpenFileName(&window)); });
    QObject::connect(&window.files(), &LessonFiles::otherFileDropped, &window, sum);
}

}  // namespace crclab
