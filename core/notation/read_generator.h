#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "core/algebra/generator.h"
#include "core/notation/read_bits.h"
#include "core/result.h"

namespace crclab {

/// The ways of writing a generator as a number. The examples are all x^16+x^12+x^5+1.
enum class HexForm {
    Full,      ///< every term: 0x11021
    Normal,    ///< without the top term: 0x1021
    Reversed,  ///< without the top term, lowest power first: 0x8408
    Koopman,   ///< without the constant term: 0x8810
};

struct GeneratorReading {
    Generator generator;
    Spelling spelling = Spelling::Digits;
    HexForm hexForm = HexForm::Full;  ///< meaningful for Spelling::Hex
    std::vector<TermSpan> terms{};    ///< empty unless each term is written by itself
    bool hasLookAlikes = false;
};

/// Reads bits, a polynomial or a hex number. A hex number that is not well known fails with
/// Fault::AmbiguousHex unless `width`, the degree, settles it. Input of exactly `width` bits omits the top
/// term.
Result<GeneratorReading> readGenerator(std::string_view typed, BitOrder order,
                                       std::optional<std::size_t> width = {});

/// Every generator that a hex number may stand for; empty when `typed` is not a hex number.
std::vector<GeneratorReading> hexReadings(std::string_view typed);

}  // namespace crclab
