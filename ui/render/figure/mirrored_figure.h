#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// The figure flipped horizontally, with its labels still readable.
FigureMaker mirrored(FigureMaker maker, bool wanted);

}  // namespace crclab
