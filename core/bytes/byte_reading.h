#pragma once

#include <cstddef>
#include <set>
#include <string>

namespace crclab {

/// A choice that one reading makes where the text is ambiguous.
enum class Assumption {
    AllData,   ///< what looks like an offset, a time, a count or a comment is data too
    Labelled,  ///< offsets, times, counts and comments are not data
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
    ZeroBefore,  ///< a group with an odd number of hex digits is padded on the left
    ZeroAfter,
    Bytes,  ///< each number is one byte, though its type or its digits are wider
    Words32,
    Words64,
    BigEndian,
    LittleEndian,
    AsListed,  ///< an array declared longer than its list is not filled with zeros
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
    bool isLikely = true;  ///< an unlikely reading is only offered as an alternative
    /// The start of the first comment that is left out although it could be data, or empty. Tell the user.
    std::string droppedComment{};
};

/// The number format that a field or an option asks for.
enum class ByteFormat { Hex, Decimal, Base64 };

}  // namespace crclab
