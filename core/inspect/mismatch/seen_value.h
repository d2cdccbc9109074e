#pragma once

#include <string_view>
#include <vector>

#include "core/algebra/bits.h"
#include "core/inspect/mismatch/mistake.h"
#include "core/result.h"

namespace crclab {

enum class SeenForm {
    Bytes,  ///< in wire order; every other form is a number
    Hex,
    Decimal,
    Thousands,  ///< a decimal in groups, which cannot be mistaken for hex
    Base64,     ///< high byte first, as cloud stores write a CRC
    Binary,
};

/// One way of reading the value that was seen.
struct SeenValue {
    Bits magnitude;  ///< with the leading zeros that were written
    SeenForm form = SeenForm::Hex;
    bool negative = false;
};

/// Every reading of the text, the likeliest first: digits alone may be hex or decimal.
Result<std::vector<SeenValue>> readSeenValue(std::string_view typed);

/// A check value, and the mistakes made in writing it down.
struct WrittenValue {
    Bits value;
    std::vector<Mistake> mistakes{};
    SeenForm form = SeenForm::Hex;
    double surprise = 0;
};

/// The check values of this width that could have been written down as `seen`, where the wire has the low
/// byte first if `littleEndian`.
std::vector<WrittenValue> candidateValues(const std::vector<SeenValue>& seen, std::size_t width,
                                          bool littleEndian);

}  // namespace crclab
