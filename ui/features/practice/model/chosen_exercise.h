#pragma once

#include <QString>

#include "core/practice/exercise.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// The exercise that the lesson's scene asks for, or the translated reason why there is none.
Result<Exercise, QString> chosenExercise(const SceneValues& values);

}  // namespace crclab
