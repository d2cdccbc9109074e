#pragma once

#include "core/division/paper.h"
#include "core/trace/trace.h"
#include "ui/figures/division/division_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// Long multiplication as it is written on paper, a row for each clock of a trace that multiplies. The
/// factors and the sum stay in sight while the rows scroll between them.
FigureMaker multiplicationFigure(std::shared_ptr<const Trace> trace, DivisionStyle style);

/// The multiplication's digit size in this panel, if the whole of it fits.
std::optional<double> digitSizeOfWholeMultiplication(const Trace& trace, DivisionStyle style, QSizeF panel);

}  // namespace crclab
