#include "core/trace/trace.h"

#include <utility>

#include "core/algebra/long_polynomial.h"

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

Bits dividendFor(Side side, const Bits& word, const Generator& generator, SerialForm form,
                 const Coding& coding) {
    if (coding.product && side == Side::Sender) {
        return productOf(word, generator.bits());
    }
    Bits plain = dividendFor(side, word, generator.degree(), std::nullopt);
    if (coding.preset.empty()) {
        return plain;
    }
    return form == SerialForm::Divider
               ? concatenate(coding.preset, plain)
               : plain ^ concatenate(coding.preset, Bits(plain.size() - generator.degree()));
}

CircuitRun runFor(Side side, const Bits& word, const Generator& generator, SerialForm form,
                  const Coding& coding) {
    const SerialForm used = coding.product && side == Side::Sender ? SerialForm::Multiplier : form;
    Bits input = dividendFor(side, word, generator.degree(), std::nullopt);
    if (used == SerialForm::Premultiplied) {
        input = input.slice(0, input.size() - generator.degree());
    }
    return {buildSerialCircuit(generator, used), std::move(input), coding.preset};
}

}  // namespace

Coding Coding::fittedTo(std::size_t degree) const {
    const Bits fitted = preset.lowest(degree);
    return {product, product || fitted.isZero() ? Bits() : fitted};
}

Trace::Trace(Side side, const Bits& word, const Generator& generator, SerialForm form,
             std::optional<Model> model)
    : side_(side),
      word_(word),
      model_(std::move(model)),
      division_(dividendFor(side, word, generator.degree(), model_), generator),
      run_(runFor(division_, word, form, model_)) {}

Trace::Trace(Side side, const Bits& word, const Generator& generator, SerialForm form, const Coding& coding)
    : side_(side),
      word_(word),
      coding_(coding.fittedTo(generator.degree())),
      division_(dividendFor(side, word, generator, form, coding_), generator),
      run_(runFor(side, word, generator, form, coding_)) {
    if (side == Side::Sender && !preset().empty() && word.isZero()) {
        freeRun_ = freeRunOf(generator, preset());
    }
}

Trace Trace::with(Side side, const Bits& word) const {
    const SerialForm dividing = multiplies() ? SerialForm::Divider : form();
    return model_ ? Trace(side, word, division_.generator(), dividing, model_)
                  : Trace(side, word, division_.generator(), dividing, coding_);
}

Bits Trace::codeword() const {
    if (multiplies()) {
        return division_.dividend();
    }
    const Bits& remainder = division_.remainder();
    return concatenate(word_, model_ ? model_->checkBitsOf(model_->finish(remainder)) : remainder);
}

}  // namespace crclab
