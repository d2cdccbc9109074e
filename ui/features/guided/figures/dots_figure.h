#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// `number` dots in rows of `divisor`. Those that fill no row have the remainder's colour.
FigureMaker dotsFigure(std::size_t number, std::size_t divisor);

}  // namespace crclab
