#pragma once

#include <vector>

#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// A lesson that a teacher can give as it is, in the active language.
std::vector<SavedScene> lecture();

}  // namespace crclab
