#pragma once

#include <QWidget>

#include "ui/model/lesson/scene_list.h"

namespace crclab {

/// The way back from an excursion, and the ways to keep it. It is hidden while there is none.
QWidget* makeExcursionBar(Lesson& lesson, SceneList& scenes);

}  // namespace crclab
