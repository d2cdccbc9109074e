#pragma once

#include <optional>

#include "core/notation/read_bits.h"
#include "core/text/scanner.h"

namespace crclab {

/// Reads the rest of the scanner's text as the powers that are present, such as "4, 1, 0".
/// Nothing unless it is numbers in strict order that are not plainly bits.
std::optional<Result<BitsReading>> readPowers(const Scanner& scanner, std::size_t maxPower, ValueKind kind);

}  // namespace crclab
