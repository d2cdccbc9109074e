#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// The size of a step, and where the scene starts and ends.
void addStepOptions(QMenu* menu, Lesson& lesson);

}  // namespace crclab
