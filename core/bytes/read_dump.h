#pragma once

#include "core/bytes/read_result.h"

namespace crclab {

struct DumpResult {
    ReadResult result{};
    /// The text is certainly a dump, even if a damaged one, so its offsets must not be read as data.
    bool isSure = false;
};

/// The readings of lines that have an offset on the left and may have text on the right. An offset counts
/// only if it agrees with the bytes before it, and a text column only if it matches its bytes.
DumpResult readDump(Text text, const ByteRequest& request);

}  // namespace crclab
