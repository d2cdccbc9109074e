#pragma once

#include <QString>

#include <optional>

#include "core/practice/exercise.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// Why the scene's own numbers make no exercise until a model, preset or multiplication is turned off, if so.
std::optional<QString> plainDivisionNeeded(const SceneValues& values);

/// The exercise that the lesson's scene asks for, or the translated reason why there is none.
Result<Exercise, QString> chosenExercise(const SceneValues& values);

}  // namespace crclab
