#pragma once

#include <vector>

#include "ui/render/figure/figure.h"

namespace crclab {

/// The figure on a longer timeline. Each of `before` is shown in its place for one step; then the figure
/// plays, and stops after its own `lastStep`. All must have the same layout.
FigureMaker delayed(FigureMaker maker, std::vector<FigureMaker> before, std::size_t lastStep);

/// The figure on another timeline, whose moments `retime` turns into its own.
FigureMaker retimed(FigureMaker maker, std::function<Moment(Moment)> retime);

/// The figure at one moment, whatever the time.
FigureMaker frozen(FigureMaker maker, Moment moment);

}  // namespace crclab
