#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The two sums of a table look-up with only the givens filled in, beside the candidate entries.
std::unique_ptr<Figure> makeLookUpFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
