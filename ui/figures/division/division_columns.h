#pragma once

#include <memory>
#include <optional>

#include "ui/figures/division/division_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// Long division that goes on in the next column when it reaches the foot of the panel. Each column repeats
/// the header and the last line before it. Where columns gain nothing, this is a DivisionFigure, whose
/// arguments it takes.
std::unique_ptr<Figure> makeDivisionInColumns(std::shared_ptr<const Trace> trace, Bits flips,
                                              DivisionStyle style, QSizeF panel,
                                              std::optional<Bits> dividend = {});

}  // namespace crclab
