#pragma once

#include <QString>

#include <cstddef>

#include "core/notation/bit_order.h"
#include "core/trace/trace.h"
#include "ui/model/scene/view_options.h"

namespace crclab {

/// One sentence about a step: 0 is the start, then one step for each clock, then the result.
QString narrate(const Trace& trace, std::size_t step, const ViewOptions& view, BitOrder order,
                StepSize size = StepSize::Clock);

QString describe(const FreeRun& run);

}  // namespace crclab
