#pragma once

#include <memory>

#include "core/channel/correction.h"
#include "ui/figures/figure.h"

namespace crclab {

/// A word in a block code's circuits.
struct CodedWord {
    std::shared_ptr<const Corrector> corrector;
    Passage passage;
};

// A step of the encoder and decoder is a stage of the circuit; a step of the table is a constant.
FigureMaker constantsFigure(const BlockCode& code);
FigureMaker encoderFigure(std::shared_ptr<const CodedWord> word);
FigureMaker decoderFigure(std::shared_ptr<const CodedWord> word);

}  // namespace crclab
