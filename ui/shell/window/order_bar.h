#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// Stands above the page while the lowest power is on the left. For as long as it lives, the window's thread
/// writes in the order of the scene, so make it before anything else follows the lesson.
QWidget* makeOrderBar(Lesson& lesson);

}  // namespace crclab
