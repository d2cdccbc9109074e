#pragma once

#include <QString>

#include "core/practice/exercise.h"
#include "ui/lesson/lesson.h"

namespace crclab {

/// The exercise that the lesson's scene asks for, or the translated reason why there is none.
Result<Exercise, QString> chosenExercise(const Lesson& lesson);

}  // namespace crclab
