#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// Adds the commands for the step size, and for the scene's first and last step.
void addStepOptions(QMenu* menu, Lesson& lesson);

}  // namespace crclab
