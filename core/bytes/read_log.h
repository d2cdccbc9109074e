#pragma once

#include "core/bytes/findings.h"
#include "core/text/scanner.h"

namespace crclab {

/// The readings of bytes as people and logs write them: perhaps after a time and a direction, and with a
/// count, which must be right.
Findings readLoggedBytes(Scanner& scanner, const ByteRequest& request);

}  // namespace crclab
