#pragma once

#include "core/bytes/findings.h"

namespace crclab {

struct DumpFindings {
    Findings findings{};
    /// The text is a dump, good or damaged, so that reading its offsets as data would be wrong.
    bool isSure = false;
};

/// The readings of lines that have an offset on the left and may have text on the right. An offset counts
/// only if it agrees with the bytes before it, and a text column only if it matches its bytes.
DumpFindings readDump(Text text, const ByteRequest& request);

}  // namespace crclab
