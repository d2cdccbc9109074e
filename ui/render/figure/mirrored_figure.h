#pragma once

#include "ui/model/language/notation.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The figure from right to left, with its labels still readable.
FigureMaker mirrored(FigureMaker maker, bool wanted = true);

/// For a figure that has its highest power on the left: mirrored if the active order has it on the right.
inline FigureMaker inActiveOrder(FigureMaker maker) {
    return mirrored(std::move(maker), isLowFirst());
}

/// The figure writes its bits in this order, whenever and on whichever thread it is drawn.
FigureMaker writtenIn(BitOrder order, FigureMaker maker);

}  // namespace crclab
