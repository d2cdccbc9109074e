#pragma once

#include <vector>

namespace crclab {

/// A reason why a CRC differs from what its user expected. Lists of mistakes keep this order.
enum class Mistake {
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
    ZerosNotAppended,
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

/// How surprising the mistakes are together, in bits: each bit makes an explanation half as likely.
double surpriseOf(const std::vector<Mistake>& mistakes);

}  // namespace crclab
