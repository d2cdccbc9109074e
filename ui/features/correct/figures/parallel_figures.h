#pragma once

#include <memory>

#include "ui/features/correct/model/coded_word.h"
#include "ui/render/figure/figure.h"

namespace crclab {

// A step of the encoder and decoder is a stage of the circuit; a step of the table is a constant.
FigureMaker constantsFigure(const BlockCode& code, BitOrder order);
FigureMaker encoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order);
FigureMaker decoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order);

}  // namespace crclab
