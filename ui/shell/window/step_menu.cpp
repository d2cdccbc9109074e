#include "ui/shell/window/step_menu.h"

#include "ui/model/lesson/edits.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

void addStepOptions(QMenu* menu, Lesson& lesson, const std::function<bool()>& offersRange) {
    QList<QAction*> sizes;
    for (const auto& entry : stepWords.entries) {
        const StepSize size = entry.second;
        sizes.append(addSwitch(
            menu, "stepSize", [size] { return nameOf(size); },
            [&lesson, size] { return lesson.view().stepSize == size; },
            [&lesson, size] { lesson.setView(&ViewOptions::stepSize, size); }));
        sizes.last()->setData(static_cast<int>(size));
    }
    menu->addSeparator();
    QAction* start = addCommand(
        menu, "startHere", [] { return ShellTr::tr("Start the scene at this step"); },
        [&lesson] {
            if (const std::optional<std::size_t> step = lesson.viewState().step) {
                startSceneAt(lesson, *step);
            }
        });
    QAction* end = addCommand(
        menu, "endHere", [] { return ShellTr::tr("End the scene at this step"); },
        [&lesson] {
            if (const std::optional<std::size_t> step = lesson.viewState().step) {
                endSceneAt(lesson, *step);
            } else {
                setRange(lesson, {lesson.scene().slide.range.from});
            }
        });
    QAction* whole = addCommand(
        menu, "allSteps", [] { return ShellTr::tr("Include all the scene’s steps"); },
        [&lesson] { setRange(lesson, {}); });
    for (QAction* action : {start, end, whole}) {
        listOnlyIf(menu, action, offersRange);
    }
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=, &lesson] {
        const bool divides = lesson.page() == sendPage || lesson.page() == receivePage;
        const bool runs = lesson.page() == codePage;
        for (QAction* action : sizes) {
            const auto size = static_cast<StepSize>(action->data().toInt());
            action->setEnabled(divides || runs);
            action->setVisible(runs ? size != StepSize::Subtraction && size != StepSize::Stage
                                    : size != StepSize::Line);
        }
        start->setEnabled(lesson.viewState().step.has_value());
        end->setEnabled(lesson.viewState().step || lesson.scene().slide.range.to);
        whole->setEnabled(lesson.scene().slide.range != StepRange());
    });
}

}  // namespace crclab
