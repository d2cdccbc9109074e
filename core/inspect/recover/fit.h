#pragma once

#include <optional>
#include <span>

#include "core/inspect/recover/multiples.h"
#include "core/inspect/recover/recover.h"

namespace crclab {

/// Finds the most common init and xorout that make a generator fit the frames. The `trusted` frames must all
/// fit. The cost of choosing the width is not yet subtracted from the evidence.
std::optional<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                     const FrameReading& reading, const Generator& generator);

}  // namespace crclab
