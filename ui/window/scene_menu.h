#pragma once

#include <QMenu>

#include "ui/lesson/scene_list.h"

namespace crclab {

/// The commands that edit the list of scenes, followed by the list itself.
void fillScenesMenu(QMenu* menu, QWidget* window, SceneList& scenes);

/// Names the current scene and opens `menu`. It is hidden while there is nothing to name.
QWidget* makeSceneButton(QMenu* menu, SceneList& scenes);

}  // namespace crclab
