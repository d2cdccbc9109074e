#include "crclab/textbook.h"

#include "core/api/accept.h"
#include "core/division/division.h"
#include "core/notation/read_generator.h"
#include "core/receive/reception.h"

namespace crclab::textbook {

Encoded encode(std::string_view message, std::string_view generator) {
    const Bits bits = valueOrThrow("message", readBits(message, BitOrder::HighFirst)).bits;
    const Division division = Division::ofMessage(
        bits, valueOrThrow("generator", readGenerator(generator, BitOrder::HighFirst)).generator);
    return {division.quotient().digits(), division.remainder().digits(), division.codeword().digits()};
}

Checked check(std::string_view received, std::string_view generator) {
    const Generator divisor =
        valueOrThrow("generator", readGenerator(generator, BitOrder::HighFirst)).generator;
    const Bits word =
        valueOrThrow("received", readBits(received, BitOrder::HighFirst, maxMessageBits + divisor.degree()))
            .bits;
    if (checkWordLength(word, divisor)) {
        throw InputError("received", 0);
    }
    const Bits remainder = Division(word, divisor).remainder();
    return {remainder.digits(), remainder.isZero()};
}

}  // namespace crclab::textbook
