#pragma once

#include <QMenu>

#include "ui/window/main_window.h"

namespace crclab {

void fillEditMenu(QMenu* menu, MainWindow& window, Lesson& lesson);
void fillViewMenu(QMenu* menu, MainWindow& window, Lesson& lesson);
void fillExamplesMenu(QMenu* menu, MainWindow& window, Lesson& lesson);
void fillLanguageMenu(QMenu* menu, MainWindow& window);
void fillHelpMenu(QMenu* menu, MainWindow& window);

}  // namespace crclab
