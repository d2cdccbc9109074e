#include "ui/features/correct/model/codeword_list.h"

#include "core/trace/trace.h"

namespace crclab {

CodewordList::CodewordList(CyclicCode cyclic, bool product, const Bits& message)
    : code(std::move(cyclic)),
      isProduct(product),
      own(Trace(Side::Sender, message, code.generator, SerialForm::Divider, Coding{product}).codeword() ^
          code.offset) {
    if (code.dataBits <= maxListedDataBits) {
        words = code.codewords(product);
    }
    for (Bits& word : words) {
        ++weights[word.weight()];
        word = word ^ code.offset;
    }
}

Bits CodewordList::remainderOf(const Bits& word) const {
    return Division(word ^ code.offset, code.generator).remainder();
}

Bits CodewordList::messageOf(const Bits& word) const {
    const Division division(word, code.generator);
    return isProduct ? division.quotient() : division.message();
}

}  // namespace crclab
