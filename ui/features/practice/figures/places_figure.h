#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A row of bits under their powers: those of a polynomial, or of a received word.
std::unique_ptr<Figure> makePlacesFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
