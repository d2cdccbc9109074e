#pragma once

#include <vector>

#include "ui/model/language/language.h"
#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// The tour's guided scenes. Each language has a lesson file of its own, with the same goals and numbers.
const std::vector<SavedScene>& tourLesson(const Language& language);

}  // namespace crclab
