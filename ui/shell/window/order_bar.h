#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// A bar shown above the page while the lowest power is on the left. While it lives, the window's thread
/// writes bits in the scene's order, so create it before anything else connects to the lesson.
QWidget* makeOrderBar(Lesson& lesson);

}  // namespace crclab
