#pragma once

#include <QWidget>

#include "ui/model/lesson/scene_list.h"

namespace crclab {

/// The bar with buttons to leave or keep a preview. It is hidden while there is no preview.
QWidget* makePreviewBar(Lesson& lesson, SceneList& scenes);

}  // namespace crclab
