#pragma once

#include <vector>

namespace crclab {

/// A way in which a CRC comes out different from what its user expected. A list of them keeps this order.
enum class Slip {
    AnotherModel,
    // in the data
    HexAsText,
    TextAsHex,
    BitsAsText,
    TrailingNewline,
    NewlineDropped,
    AnotherEncoding,
    CutAtZero,
    TrailingZero,
    LengthAppended,
    LeadingBytesSkipped,
    TrailingBytesSkipped,
    WidenedToWords,
    PackedIntoWords,
    // in the computation
    NoInit,
    UnreflectedInit,
    NoFinalXor,
    PlainDivision,
    RightShiftUnreversed,
    LeftShiftReversed,
    // in writing the value down
    BytesSwapped,
    EndBit,
    LeftAligned,
    LeadingZerosDropped,
    Decimal,
    SignedDecimal,
    SignExtended,
};

/// How surprising the slips are together, in bits: an explanation is half as likely for each one.
double surpriseOf(const std::vector<Slip>& slips);

}  // namespace crclab
