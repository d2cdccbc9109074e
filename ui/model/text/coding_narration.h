#pragma once

#include <QString>

#include "core/trace/trace.h"

namespace crclab {

/// What is said of a trace whose Coding is not the usual one.

QString narrateMultiplication(const Trace& trace, std::size_t step, BitOrder order);
/// Step 0 of a trace with a preset.
QString narratePreset(const Trace& trace, BitOrder order);
QString describe(const FreeRun& run);

}  // namespace crclab
