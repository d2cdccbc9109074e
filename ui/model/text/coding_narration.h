#pragma once

#include <QString>

#include "core/trace/trace.h"

namespace crclab {

/// Narration for traces with a non-default Coding: a product or a preset register.

QString narrateMultiplication(const Trace& trace, std::size_t step, BitOrder order);
/// Step 0 of a trace with a preset.
QString narratePreset(const Trace& trace, BitOrder order);
QString describe(const FreeRun& run);

}  // namespace crclab
