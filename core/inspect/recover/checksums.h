#pragma once

#include "core/inspect/recover/recover.h"

namespace crclab {

/// The sums and XORs that fit the frames. Those that differ only in a constant or a header are all listed.
std::vector<FoundChecksum> findChecksums(const FrameSet& set, std::optional<std::size_t> width);

}  // namespace crclab
