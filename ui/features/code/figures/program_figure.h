#pragma once

#include "ui/features/code/figures/code_figures.h"

namespace crclab {

/// The source, with the line that has just run and the values of its variables.
FigureMaker programFigure(SharedWalk walk);

}  // namespace crclab
