#pragma once

#include "core/cyclic/cyclic_code.h"
#include "core/notation/bit_order.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// G and H above the encoder's constants and the decoder's syndromes. Its steps are those of
/// narrateMatrices().
FigureMaker matricesFigure(const CyclicCode& code, BitOrder order);

}  // namespace crclab
