#pragma once

#include <vector>

#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// The built-in lesson, with its names in the active language. The program opens on the first scene.
std::vector<SavedScene> examples();

}  // namespace crclab
