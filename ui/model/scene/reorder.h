#pragma once

#include "ui/model/scene/scene.h"

namespace crclab {

/// `scene` in another bit order, with its fields rewritten so that they keep their values.
Scene reordered(Scene scene, BitOrder order);

}  // namespace crclab
