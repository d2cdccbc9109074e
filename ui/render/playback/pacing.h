#pragma once

#include "core/trace/trace.h"
#include "ui/model/scene/staging.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

constexpr std::size_t clocksInAByte = 8;

/// The size that `chosen` comes to. Automatic is the smallest that takes a few dozen steps through `range`.
StepSize stepSizeFor(const Timeline& timeline, const Trace* trace, StepSize chosen, StepRange range = {});

/// The timeline with its stops. `trace` is null for one that is no division, and so has no subtractions or
/// bytes. The steps before and after the clocks are stops of every size.
Timeline paced(Timeline timeline, const Trace* trace, StepSize chosen, StepRange range = {});

}  // namespace crclab
