#pragma once

#include <optional>
#include <vector>

#include "core/bytes/read_result.h"
#include "core/text/scanner.h"

namespace crclab {

/// Picks the reading of an ambiguous text that takes its hex digits as they stand, if nothing in the text
/// speaks against that. The first release read such texts so, and commands must go on accepting them.
std::optional<std::size_t> findFallback(Scanner scanner, const std::vector<ByteReading>& readings,
                                        const ByteRequest& request);

}  // namespace crclab
