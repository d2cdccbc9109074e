#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/model/lesson/scene_list.h"
#include "ui/shell/window/tour.h"

namespace crclab {

/// A bar shown above the page while the lowest power is on the left.
QWidget* makeOrderBar(Lesson& lesson);

/// The bar with buttons to leave or keep a preview. It is hidden while there is none, and during the tour.
QWidget* makePreviewBar(Lesson& lesson, SceneList& scenes, const Tour& tour);
/// The way back to a scene's text and goal, while another page shows its numbers.
QWidget* makeGuidedBar(Lesson& lesson);

}  // namespace crclab
