#pragma once

#include <QMenu>

#include "ui/window/main_window.h"

namespace crclab {

/// The catalogue, a model's switches, "My CRC differs" and the CRC of a file.
void fillModelMenu(QMenu* menu, MainWindow& window, Lesson& lesson);

}  // namespace crclab
