#pragma once

#include "ui/features/correct/model/codeword_list.h"
#include "ui/features/correct/model/factoring.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// G and H above the encoder's constants and the decoder's syndromes. Its steps are those of
/// narrateMatrices().
FigureMaker matricesFigure(const CyclicCode& code, BitOrder order);
/// A step rotates the word by one place. Each codeword is a Target::word, indexed by its message.
FigureMaker codewordsFigure(std::shared_ptr<const CodewordList> list, BitOrder order);
/// Each factor is a Target::bit, and each listed generator a Target::word.
FigureMaker generatorsFigure(std::shared_ptr<const Factoring> factoring, BitOrder order);

}  // namespace crclab
