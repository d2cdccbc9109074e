#pragma once

#include <QMenu>

#include "ui/window/main_window.h"

namespace crclab {

/// Adds the export commands to `menu`, and gives each figure of the window its own under the right
/// mouse button.
void addExportCommands(QMenu* menu, MainWindow& window);

}  // namespace crclab
