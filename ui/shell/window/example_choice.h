#pragma once

#include "ui/features/practice/model/attempt_store.h"
#include "ui/model/lesson/scene_list.h"

namespace crclab {

/// Whether the current scene is anything but an untouched example.
bool holdsOwnWork(const Lesson& lesson, const SceneList& scenes);

/// Opens an example: as a preview if the current scene holds the user's own work, otherwise in its place. An
/// exercise keeps the scene's inputs, and any other example keeps the scene's exercise.
void showExample(Lesson& lesson, const SceneList& scenes, const SavedScene& example);
/// Opens exactly this scene: as a preview on top of the user's own work, if there is any.
void showLinkedScene(Lesson& lesson, const SceneList& scenes, const SavedScene& linked);

/// The scene of a new lesson, with an exercise that is still to be done.
SavedScene firstScene(const AttemptStore& attempts);
/// Returns `scene`, with a new exercise if the student has finished its current one.
Scene withFreshExercise(Scene scene, const AttemptStore& attempts);

}  // namespace crclab
