#pragma once

#include <optional>
#include <string>

#include "core/text/text.h"

namespace crclab {

/// Digits after their number of bits in braces, as rtl_433 prints them: "{25}a1b2c38", or
/// "[00] {12} a1 b0 : 10100001 1011". The last byte or hex digit is filled up with zeros.
struct CountedRow {
    Text count;        ///< with its braces
    std::string bits;  ///< as the characters 0 and 1
    bool isBinary = false;
};

/// Nothing if the text has no such row. Fails if the count is wrong, or if the text holds more than the row.
std::optional<Result<CountedRow, ParseError>> readCountedRow(Text text);

}  // namespace crclab
