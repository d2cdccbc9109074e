#pragma once

#include "core/bytes/read_result.h"
#include "core/text/scanner.h"

namespace crclab {

/// Reads bytes as people and logs write them: perhaps after a time and a direction, and perhaps with a count,
/// which must match.
ReadResult readLoggedBytes(Scanner& scanner, const ByteRequest& request);

}  // namespace crclab
