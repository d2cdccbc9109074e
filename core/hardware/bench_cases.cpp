#include <algorithm>

#include "core/hardware/module.h"
#include "core/receive/noise.h"

namespace crclab {

namespace {

Bits benchCodeword(const HardwareModule& module, const Bits& message) {
    Bits word = concatenate(message, module.checkBitsOf(message));
    if (module.hasParity()) {
        word.append(word.weight() % 2 == 1);
    }
    return word;
}

BenchCase encodingCase(const HardwareModule& module, const Bits& message) {
    const Bits check = module.checkBitsOf(message);
    BenchCase one{module.form == SerialForm::Divider ? concatenate(message, Bits(check.size())) : message,
                  {module.model ? module.model->checkBitsOf(check) : check}};
    if (module.hasParity()) {
        one.expected.push_back(benchCodeword(module, message));
    }
    return one;
}

/// Decodes by looking the syndrome up, so that the test bench does not rest on the circuit that it tests.
BenchCase decodingCase(const HardwareModule& module, const Bits& received) {
    const BlockCode& code = *module.block;
    Bits data = received.slice(0, code.dataBits);
    const Bits syndrome = module.checkBitsOf(data) ^ received.slice(code.dataBits, code.checkBits());
    std::vector<Bits> patterns = code.syndromes();
    if (code.parity) {
        patterns.emplace_back(code.checkBits());
    }
    const bool mayBeOneFlip = code.parity ? received.weight() % 2 == 1 : !syndrome.isZero();
    const bool corrected = mayBeOneFlip && std::ranges::count(patterns, syndrome) == 1;
    const auto power = static_cast<std::size_t>(std::ranges::find(patterns, syndrome) - patterns.begin());
    if (corrected && power >= code.checkBits() && power < code.codeBits()) {
        data.flipPower(power - code.checkBits());
    }
    const bool flagged = !corrected && (mayBeOneFlip || !syndrome.isZero());
    return {received,
            {data, syndrome, Bits::fromNumber(corrected ? 1 : 0, 1), Bits::fromNumber(flagged ? 1 : 0, 1)}};
}

std::vector<BenchCase> decodingCases(const HardwareModule& module, const Bits& given) {
    const std::size_t dataBits = module.outputs.front().nets.size();
    const std::size_t wordBits = module.inputs.size();
    const Bits word =
        benchCodeword(module, given.size() == dataBits ? given : Noise(1).atRate(dataBits, 0.5));
    std::vector<BenchCase> cases;
    if (given.size() == wordBits) {
        cases.push_back(decodingCase(module, given));
    }
    for (const std::vector<std::size_t>& flips :
         std::vector<std::vector<std::size_t>>{{wordBits - 1}, {}, {0}, {wordBits - 1, 0}}) {
        Bits received = word;
        for (const std::size_t power : flips) {
            received.flipPower(power);
        }
        cases.push_back(decodingCase(module, received));
    }
    return cases;
}

}  // namespace

std::vector<BenchCase> HardwareModule::benchCases(const Bits& message) const {
    if (isDecoder) {
        return decodingCases(*this, message);
    }
    constexpr std::size_t wideClocks = 3;
    const std::size_t length =
        isSerial() ? 2 * generator.degree() + 8 : inputs.size() * (isWide ? wideClocks : 1);
    std::vector<BenchCase> cases;
    if (!message.empty() && message.size() % inputs.size() == 0) {
        cases.push_back(encodingCase(*this, message));
    }
    Noise noise(1);
    for (const double rate : {0.5, 1.0, 0.5}) {
        cases.push_back(encodingCase(*this, noise.atRate(length, rate)));
    }
    return cases;
}

}  // namespace crclab
