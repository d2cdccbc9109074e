#pragma once

#include "ui/features/correct/model/coded_word.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The parallel encoder. Each step is a stage of the circuit.
FigureMaker encoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order);

}  // namespace crclab
