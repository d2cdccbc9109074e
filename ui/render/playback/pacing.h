#pragma once

#include "core/trace/trace.h"
#include "ui/model/scene/slide_options.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

constexpr std::size_t clocksPerByte = 8;

/// Resolves `chosen`. Automatic becomes the smallest size that covers `range` in a few dozen steps.
StepSize stepSizeFor(const Timeline& timeline, const Trace* trace, StepSize chosen, StepRange range = {});

/// Returns `timeline` with its stops set. `trace` is null if the timeline is not a division, and so has no
/// subtractions or bytes. The steps before and after the clocks are always stops.
Timeline paced(Timeline timeline, const Trace* trace, StepSize chosen, StepRange range = {});

}  // namespace crclab
