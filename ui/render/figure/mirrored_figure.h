#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// The figure from right to left, with its labels still readable.
FigureMaker mirrored(FigureMaker maker, bool wanted);

}  // namespace crclab
