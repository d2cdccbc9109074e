#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/result.h"

namespace crclab {

inline constexpr std::size_t maxValueBytes = std::size_t{4} << 20;

/// A number that a program has printed.
struct PrintedValue {
    std::uint64_t bits = 0;  ///< the low 64, in two's complement
    bool isNegative = false;
    bool overflows = false;  ///< it has more than 64 bits
    std::size_t digits = 0;
    std::size_t line = 0;  ///< from 1
};

/// Which numbers of a line are values. The others are line counters, or the data.
enum class ValueColumn { All, AllButFirst, Last, First };

/// One way of taking pasted text as a list of values.
struct ValueList {
    std::vector<PrintedValue> values;
    unsigned radix = 16;  ///< of the numbers that do not state their own
    ValueColumn column = ValueColumn::All;
    bool isJoined = false;  ///< separators were taken as thousands separators or decimal commas
};

/// Every possible reading of the text, the likeliest first. The text may be an array in any language, or a
/// program's output; comments, names and indices in brackets are skipped.
Result<std::vector<ValueList>> readValues(std::string_view typed);

}  // namespace crclab
