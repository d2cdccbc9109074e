#pragma once

#include <span>

#include "core/inspect/recover/multiples.h"
#include "core/inspect/recover/recover.h"

namespace crclab {

/// Finds the most usual init and xorout that make a generator fit the frames, starting from the `trusted`
/// ones. There is a result for each choice of damaged frames. The cost of choosing the width is not yet
/// subtracted from the evidence.
std::vector<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                   const FrameReading& reading, const Generator& generator);

}  // namespace crclab
