#pragma once

#include "ui/window/main_window.h"

namespace crclab {

void addGuideCommand(QMenu* menu, MainWindow& window, Lesson& lesson);
/// The Practise page's button runs the same command.
void addWorksheetCommand(QMenu* menu, MainWindow& window, Lesson& lesson);

}  // namespace crclab
