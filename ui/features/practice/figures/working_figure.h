#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The student's division in the paper layout, with the line being written.
std::unique_ptr<Figure> makeWorkingFigure(const Attempt& attempt, QSizeF panel, BitOrder order);
std::unique_ptr<Figure> makeNarrowWorkingFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
