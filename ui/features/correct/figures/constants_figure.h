#pragma once

#include "core/circuit/parallel_circuit.h"
#include "core/notation/bit_order.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The table of constants. Each step adds one.
FigureMaker constantsFigure(const BlockCode& code, BitOrder order);

}  // namespace crclab
