#pragma once

#include "core/notation/bit_order.h"
#include "core/receive/reception.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The received word for a narrow window, with bits that a finger can hit. It takes one or two rows, and a
/// longer word scrolls sideways. Its height follows from the panel's width alone.
FigureMaker tapWordFigure(const std::shared_ptr<const Reception>& reception, std::size_t checkBits,
                          BitOrder order);

}  // namespace crclab
