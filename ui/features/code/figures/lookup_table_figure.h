#pragma once

#include "ui/features/code/figures/code_figures.h"

namespace crclab {

/// The look-up table's 256 entries.
FigureMaker lookupFigure(SharedWalk walk);

}  // namespace crclab
