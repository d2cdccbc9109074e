#pragma once

#include "ui/model/scene/scene.h"

namespace crclab {

/// The same scene in another order: its fields are rewritten, so that they keep their values.
Scene reordered(Scene scene, BitOrder order);

}  // namespace crclab
