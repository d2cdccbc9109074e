#pragma once

#include "ui/features/code/figures/code_figures.h"

namespace crclab {

/// The eight clocks that a look-up replaces.
FigureMaker eightClocksFigure(SharedWalk walk);

}  // namespace crclab
