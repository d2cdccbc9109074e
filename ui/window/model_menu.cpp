#include "ui/window/model_menu.h"

#include <QFileDialog>

#include "core/standard/catalogue.h"
#include "ui/pages/generator_menu.h"
#include "ui/text/model_text.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"
#include "ui/window/identify_dialog.h"
#include "ui/window/sum_dialog.h"

namespace crclab {

void fillModelMenu(QMenu* menu, MainWindow& window, Lesson& lesson) {
    addCommand(
        menu, "chooseModel", [] { return Tr::tr("All standard CRCs, and custom…"); },
        [&window, &lesson] { openModelChooser(&window, lesson); }, {QKeySequence(Qt::CTRL | Qt::Key_K)});
    menu->addSeparator();
    for (const Stage stage : {Stage::ReflectIn, Stage::Init, Stage::ReflectOut, Stage::XorOut}) {
        QAction* action = addSwitch(
            menu, "stage", [stage] { return nameOf(stage); },
            [&lesson, stage] { return lesson.staging() && lesson.staging()->applies(stage); },
            [&lesson, stage] { lesson.toggleStage(stage); });
        QObject::connect(menu, &QMenu::aboutToShow, action, [&lesson, action, stage] {
            action->setEnabled(lesson.staging() && lesson.staging()->has(stage));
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
