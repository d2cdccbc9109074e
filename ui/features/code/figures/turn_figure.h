#pragma once

#include "ui/features/code/figures/code_figures.h"

namespace crclab {

/// What one loop iteration does to the register, as a column sum.
FigureMaker turnFigure(SharedWalk walk);

}  // namespace crclab
