#include "ui/shell/window/example_choice.h"

#include <algorithm>

#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/scene/reorder.h"
#include "ui/shell/pages/examples.h"

namespace crclab {

namespace {

constexpr Edit choosingExample{QT_TRANSLATE_NOOP("Undo", "Choose an example"), Effect::Everything};

void showInPlace(Lesson& lesson, Scene scene, const Edit& edit, const ViewState& viewState) {
    Document document = lesson.document();
    document.setShown(std::move(scene));
    lesson.change(std::move(document), edit, viewState);
}

}  // namespace

bool holdsOwnWork(const Lesson& lesson, const SceneList& scenes) {
    if (isPreviewing(lesson)) {
        return true;
    }
    if (scenes.isJustAdded() ||
        lesson.history().before(choosingExample, lesson.document().currentId()) != nullptr) {
        return false;
    }
    Scene inputs = lesson.scene();
    inputs.setups.set(PracticeSetup());
    return !scenes.isScratch() || std::ranges::none_of(examples(), [&inputs](const SavedScene& example) {
        return reordered(example.scene, inputs.order) == inputs;
    });
}

void showExample(Lesson& lesson, const SceneList& scenes, const SavedScene& example) {
    const bool isExercise = example.viewState.page == PracticePage::id;
    Scene scene = isExercise ? lesson.scene() : example.scene;

    scene.setups.set((isExercise ? example.scene : lesson.scene()).setup<PracticeSetup>());
    if (holdsOwnWork(lesson, scenes)) {
        startPreview(lesson, {example.name, scene, example.viewState});
    } else {
        showInPlace(lesson, std::move(scene), choosingExample, example.viewState);
    }
}

void showLinkedScene(Lesson& lesson, const SceneList& scenes, const SavedScene& linked) {
    static constexpr Edit opening{QT_TRANSLATE_NOOP("Undo", "Open a link"), Effect::Everything};
    if (linked.scene == lesson.scene()) {
        lesson.setViewState(linked.viewState);
    } else if (holdsOwnWork(lesson, scenes)) {
        stackPreview(lesson, linked);
    } else {
        showInPlace(lesson, linked.scene, opening, linked.viewState);
    }
}

SavedScene firstScene(const AttemptStore& attempts) {
    const SavedScene first = examples().front();
    return {{}, withFreshExercise(first.scene, attempts), first.viewState};
}

Scene withFreshExercise(Scene scene, const AttemptStore& attempts) {
    const auto exercise = chosenExercise(SceneValues(scene));
    if (exercise && attempts.isDoneWith(*exercise)) {
        scene.setups.set(PracticeSetup{attempts.pickAnother(scene.setup<PracticeSetup>().code, *exercise)});
    }
    return scene;
}

}  // namespace crclab
