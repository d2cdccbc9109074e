#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/notation/bit_order.h"

namespace crclab {

// All text is UTF-8.

enum class PowerStyle {
    Caret,        ///< x^3 + x + 1
    Superscript,  ///< x³ + x + 1
};

std::string writeTerm(std::size_t power, PowerStyle style = PowerStyle::Superscript);

/// The powers that a polynomial shows, from left to right. Past `maxTerms` an unset one, for an ellipsis,
/// replaces the middle ones.
std::vector<std::optional<std::size_t>> shownPowers(const Bits& bits, BitOrder order, std::size_t maxTerms);

/// "0" for no terms. Past `maxTerms` the middle terms give way to an ellipsis.
std::string writePolynomial(const Bits& bits, BitOrder order, PowerStyle style = PowerStyle::Superscript,
                            std::size_t maxTerms = SIZE_MAX);

/// Beyond `maxDigits`, an ellipsis replaces the middle digits.
std::string writeDigits(const Bits& bits, BitOrder order, std::size_t maxDigits);

/// Whole bytes in hex with spaces between. Beyond `maxBytes`, an ellipsis replaces the rest.
std::string writeHexBytes(const Bits& bits, std::size_t maxBytes = SIZE_MAX);

std::string writeSubscript(std::size_t number);
std::string writeSuperscript(std::size_t number);

}  // namespace crclab
