#include "core/trace/trace.h"

#include <utility>

namespace crclab {
namespace {

Bits dividendFor(Side side, const Bits& word, std::size_t degree, const std::optional<Model>& model) {
    if (model) {
        return model->dividendOf(word);
    }
    return side == Side::Sender ? concatenate(word, Bits(degree)) : word;
}

CircuitRun runFor(const Division& division, const Bits& word, SerialForm form,
                  const std::optional<Model>& model) {
    SerialCircuit circuit = buildSerialCircuit(division.generator(), form);
    if (form == SerialForm::Divider) {
        return {std::move(circuit), division.dividend()};
    }
    return {std::move(circuit), word.slice(0, division.rowCount()), model ? model->init : Bits()};
}

}  // namespace

Trace::Trace(Side side, const Bits& word, const Generator& generator, SerialForm form,
             std::optional<Model> model)
    : side_(side),
      word_(word),
      model_(std::move(model)),
      division_(dividendFor(side, word, generator.degree(), model_), generator),
      run_(runFor(division_, word, form, model_)) {}

Bits Trace::codeword() const {
    const Bits& remainder = division_.remainder();
    return concatenate(word_, model_ ? model_->checkBitsOf(model_->finish(remainder)) : remainder);
}

}  // namespace crclab
