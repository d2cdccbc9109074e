#pragma once

#include "core/notation/bit_order.h"
#include "ui/features/correct/model/codeword_list.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A step rotates the word by one place. Each codeword is a Target::word, indexed by its message.
FigureMaker codewordsFigure(std::shared_ptr<const CodewordList> list, BitOrder order);

}  // namespace crclab
