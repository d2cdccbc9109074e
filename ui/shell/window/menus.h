#pragma once

#include <QMenu>

#include "ui/model/text/chapter.h"
#include "ui/shell/window/main_window.h"

namespace crclab {

// The six menus, each in its own file. Pages add their commands between the start and end calls.

void startFileMenu(QMenu* menu, MainWindow& window);
void addLinkCommands(QMenu* menu, MainWindow& window);
void endFileMenu(QMenu* menu, MainWindow& window);
/// `first` is the key of the source that is selected first; empty for what the page shows.
void openExportDialog(MainWindow& window, const QString& first, std::optional<ExportFormat> format = {});
/// Opens the worked solution of the scene. `toPrint` makes printing the default button.
void openSolutionDialog(MainWindow& window, bool toPrint);
void startEditMenu(QMenu* menu, MainWindow& window);
void startViewMenu(QMenu* menu, MainWindow& window);
/// `playback` and `language` become submenus of `menu`.
void endViewMenu(QMenu* menu, MainWindow& window, QMenu* playback, QMenu* language);
void fillExamplesMenu(QMenu* menu, MainWindow& window, BitOrder order);
/// The commands that present and edit the list of scenes, followed by the list itself.
void fillLessonMenu(QMenu* menu, MainWindow& window);
void fillHelpMenu(QMenu* menu, MainWindow& window);
/// `section` counts the chapter's headings from 1; 0 is its start.
void openGuideAt(MainWindow& window, Chapter chapter, int section);

/// A button that shows the scene's title and opens `menu`, or in a narrow window only the list of scenes.
/// Hidden for a single unnamed scene.
QWidget* makeSceneButton(QMenu* menu, SceneList& scenes);

/// The strip of scenes with its buttons. It is hidden while there is one scene.
QWidget* makeScenePanel(MainWindow& window);

}  // namespace crclab
