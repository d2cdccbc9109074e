#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/model/lesson/scene_list.h"

namespace crclab {

/// A bar shown above the page while the lowest power is on the left.
QWidget* makeOrderBar(Lesson& lesson);

/// The bar with buttons to leave or keep a preview. It is hidden while there is no preview.
QWidget* makePreviewBar(Lesson& lesson, SceneList& scenes);

}  // namespace crclab
