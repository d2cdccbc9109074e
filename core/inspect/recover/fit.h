#pragma once

#include <optional>
#include <span>

#include "core/inspect/recover/multiples.h"
#include "core/inspect/recover/recover.h"

namespace crclab {

/// Finds the init and xorout that make a generator fit the frames, the most usual of those that do. The
/// `trusted` frames must all fit. The evidence does not yet pay for the choice of the width.
std::optional<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                     const FrameReading& reading, const Generator& generator);

}  // namespace crclab
