#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A register with a place for a gate before each flip-flop.
std::unique_ptr<Figure> makeGatesFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
