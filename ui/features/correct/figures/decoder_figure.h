#pragma once

#include "ui/features/correct/model/coded_word.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The parallel decoder. Each step is a stage of the circuit.
FigureMaker decoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order);

}  // namespace crclab
