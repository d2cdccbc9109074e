#pragma once

#include <optional>

#include "core/notation/read_bits.h"
#include "core/text/scanner.h"

/// Both functions read the rest of the scanner's text.
namespace crclab {

/// Zeros and ones, in groups or not, with or without a mark that says "binary".
Result<BitsReading> readBinaryDigits(Scanner& scanner, std::size_t maxBits, BitOrder order);

/// Three bits for each digit. Nothing unless a mark or the label says "octal".
std::optional<Result<BitsReading>> readOctalDigits(Scanner& scanner, std::size_t maxBits);

}  // namespace crclab
