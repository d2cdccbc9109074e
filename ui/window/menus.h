#pragma once

#include <QMenu>

#include "ui/window/main_window.h"

namespace crclab {

void fillEditMenu(QMenu* menu, MainWindow& window, Lesson& lesson);
void fillViewMenu(QMenu* menu, MainWindow& window, Lesson& lesson);
void addLookMenus(QMenu* menu, MainWindow& window, Settings& settings);
void fillExamplesMenu(QMenu* menu, MainWindow& window);
void fillLanguageMenu(QMenu* menu, MainWindow& window, Settings& settings);
void fillHelpMenu(QMenu* menu, MainWindow& window);

}  // namespace crclab
