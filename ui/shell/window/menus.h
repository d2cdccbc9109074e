#pragma once

#include <QMenu>

#include "ui/model/text/chapter.h"
#include "ui/shell/window/main_window.h"

namespace crclab {

// The six menus, each in a file of its own. The pages' commands go between the two parts of the first three.

void startFileMenu(QMenu* menu, MainWindow& window);
void endFileMenu(QMenu* menu, MainWindow& window);
/// `first` is the key of the subject to start with; empty for what the page shows.
void openExportDialog(MainWindow& window, const QString& first);
void startEditMenu(QMenu* menu, MainWindow& window);
void startViewMenu(QMenu* menu, MainWindow& window);
/// `playback` and `language` become submenus of it.
void endViewMenu(QMenu* menu, MainWindow& window, QMenu* playback, QMenu* language);
void fillExamplesMenu(QMenu* menu, MainWindow& window, BitOrder order);
/// The commands that present and edit the list of scenes, followed by the list itself.
void fillLessonMenu(QMenu* menu, MainWindow& window);
void fillHelpMenu(QMenu* menu, MainWindow& window);
/// `section` counts the chapter's headings from 1; 0 is its start.
void openGuideAt(MainWindow& window, Chapter chapter, int section);

/// Names the current scene and opens `menu`. It is hidden while there is nothing to name.
QWidget* makeSceneButton(QMenu* menu, SceneList& scenes);

/// The strip of scenes with its buttons. It is hidden while there is one scene.
QWidget* makeScenePanel(MainWindow& window);

}  // namespace crclab
