#pragma once

#include "app/arguments.h"
#include "ui/features/practice/model/attempt_store.h"
#include "ui/model/lesson/lesson.h"

/// The options of the window, which a link can give too. Each function throws a UsageError for bad input.
namespace crclab {

QStringList windowOptions();

/// Whether the options describe a scene of their own.
bool describesScene(const Arguments& arguments);
/// That scene, with the first example's inputs for any that are not given.
SavedScene sceneFrom(const Arguments& arguments, const AttemptStore& attempts);
/// Applies the options to the lesson's current scene.
void enterWindowOptions(const Arguments& arguments, Lesson& lesson);

}  // namespace crclab
