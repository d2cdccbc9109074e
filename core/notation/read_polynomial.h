#pragma once

#include <cstddef>

#include "core/notation/read_bits.h"
#include "core/text/scanner.h"

namespace crclab {

/// Reads the rest of the scanner's text as a sum of powers of one letter, in any order, or as a product of
/// such sums, up to maxDegree. The result is as long as its highest written power needs.
Result<BitsReading> readPolynomial(Scanner& scanner, std::size_t maxPower);

}  // namespace crclab
