#pragma once

#include <cstddef>
#include <set>
#include <string>

namespace crclab {

/// Something that a text leaves open, and that one way of reading it takes for granted.
enum class Assumption {
    AllData,   ///< what looks like an offset, a time or a count is data too
    Labelled,  ///< it is not
    TextColumn,
    NoTextColumn,
    HexOffsets,
    OctalOffsets,
    DecimalOffsets,
    Hex,
    Decimal,
    Octal,
    Binary,
    Characters,
    Base64,
    ZeroBefore,  ///< a group with an odd number of hex digits
    ZeroAfter,
    Bytes,  ///< each number is one byte, though its type or its digits are wider
    Words32,
    Words64,
    BigEndian,
    LittleEndian,
    AsListed,  ///< an array that is declared longer than its list
    ZeroFilled,
};

using Assumptions = std::set<Assumption>;

enum class ByteStyle { Plain, Dump, Array, String };

/// One way of reading a text as bytes.
struct ByteReading {
    std::string bytes{};
    Assumptions assumptions{};
    ByteStyle style = ByteStyle::Plain;
    std::size_t wordBytes = 1;
    bool isLikely = true;  ///< an unlikely one is offered, but neither taken nor in the way of another
};

/// What a field or an option says that its numbers are.
enum class ByteFormat { Hex, Decimal, Base64 };

}  // namespace crclab
