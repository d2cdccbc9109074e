#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// An empty generator matrix, to be filled in.
std::unique_ptr<Figure> makeBlankMatrixFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
