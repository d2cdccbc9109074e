#pragma once

#include "ui/features/correct/model/factoring.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// Each factor is a Target::bit, and each listed generator a Target::word.
FigureMaker generatorsFigure(std::shared_ptr<const Factoring> factoring, BitOrder order);

}  // namespace crclab
