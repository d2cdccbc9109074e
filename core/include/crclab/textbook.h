#pragma once

#include <string>
#include <string_view>

#include "crclab/error.h"

/// The textbook's CRC: plain long division over GF(2).
///
/// Arguments are UTF-8, as bits or polynomials: "1101" or "x^3 + x^2 + 1". A generator has degree 1 to 128,
/// and a message 1 to 1,048,576 bits; anything else throws InputError. Results are strings of 0 and 1,
/// highest power first, with their leading zeros.
namespace crclab::textbook {

struct Encoded {
    std::string quotient;
    std::string remainder;
    std::string codeword;  ///< the message, then the remainder
};

Encoded encode(std::string_view message, std::string_view generator);

struct Checked {
    std::string remainder;
    bool ok = false;  ///< the remainder is zero
};

/// `received` is longer than the generator's degree.
Checked check(std::string_view received, std::string_view generator);

}  // namespace crclab::textbook
