#pragma once

#include "core/trace/trace.h"
#include "ui/figures/division/division_layout.h"
#include "ui/render/report/report.h"

namespace crclab {

/// Adds the trace's long division or multiplication as text. A long one comes in parts, each of which fits a
/// page and starts again at the margin. `flips` marks bits of the trace's word.
void addWorking(Report& report, const Trace& trace, const Bits& flips, const DivisionStyle& style);

}  // namespace crclab
