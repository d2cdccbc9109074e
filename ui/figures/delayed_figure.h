#pragma once

#include "ui/figures/figure.h"

namespace crclab {

/// The figure on a longer timeline: it waits for `lead` steps, and rests after its own `lastStep`.
FigureMaker delayed(FigureMaker maker, std::size_t lead, std::size_t lastStep);

/// The figure at one moment, whatever the time.
FigureMaker frozen(FigureMaker maker, Moment moment);

}  // namespace crclab
