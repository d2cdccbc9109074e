#pragma once

#include <span>

#include "core/inspect/recover/multiples.h"
#include "core/inspect/recover/recover.h"

namespace crclab {

/// Whether the `chosen` frames, the shortest first, agree in the byte at `place` and go on after it.
bool shareByte(const Frames& frames, std::span<const std::size_t> chosen, std::size_t place);

/// Finds the most usual init and xorout that make a generator fit the frames, starting from the `trusted`
/// ones. There is a result for each choice of damaged frames, and for each longer header whose further bytes
/// those frames share. The cost of choosing the width is not yet subtracted from the evidence.
std::vector<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                   FrameReading reading, const Generator& generator);

}  // namespace crclab
