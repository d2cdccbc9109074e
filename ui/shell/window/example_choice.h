#pragma once

#include "ui/features/practice/model/shelf.h"
#include "ui/model/lesson/scene_list.h"

namespace crclab {

/// As an excursion, unless the current scene holds nothing of the user's own. An exercise keeps the scene's
/// inputs, and any other example keeps its exercise.
void showExample(Lesson& lesson, const SceneList& scenes, const SavedScene& example);

/// The scene of a new lesson, with an exercise that is still to be done.
SavedScene firstScene(const Shelf& shelf);
/// The same scene, with another exercise if the student is done with this one.
Scene withFreshExercise(Scene scene, const Shelf& shelf);

}  // namespace crclab
