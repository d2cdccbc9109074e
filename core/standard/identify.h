#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/result.h"
#include "core/standard/model.h"

namespace crclab {

/// A way in which a CRC comes out different from what its user expected.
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
    LengthAppended,
    // in the computation
    NoInit,
    UnreflectedInit,
    NoFinalXor,
    PlainDivision,
    // in writing the value down
    BytesSwapped,
    LeadingZerosDropped,
    Decimal,
    SignedDecimal,
};

/// Data as another program may have seen it.
struct Sample {
    Bits data;
    bool isBytes = true;  ///< otherwise it is in transmission order already
    std::vector<Slip> slips{};
    std::string detail{};  ///< the name of the encoding
};

/// One way of reading the value that was seen.
struct SeenValue {
    Bits magnitude;
    bool negative = false;
    std::size_t hexDigits = 0;  ///< as written; 0 for a decimal
};

/// Hex, spaced bytes, or a signed or unsigned decimal. Digits alone are read both ways.
Result<std::vector<SeenValue>> readSeenValue(std::string_view typed);

struct Match {
    Model model;
    std::vector<Slip> slips;
    Sample sample;   ///< what was really fed in
    Model computed;  ///< what was really computed: `model` with the slips
    Bits crc;        ///< what `model` gives for the data as it was meant
    bool mayBeChance = false;
};

/// The models and slips that give the value, likeliest first. `samples` starts with the data as it was
/// meant, followed by any readings that need text encodings; those that need only bytes are added here.
std::vector<Match> identify(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
                            const std::optional<Model>& expected = {});

}  // namespace crclab
