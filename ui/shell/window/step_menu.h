#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// Adds the commands for the step size, and for the scene's first and last step.
/// The latter are listed only while `offersRange` holds.
void addStepOptions(QMenu* menu, Lesson& lesson, const std::function<bool()>& offersRange);

}  // namespace crclab
