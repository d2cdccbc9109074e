#pragma once

#include "ui/figures/division/division_layout.h"
#include "ui/render/export/export_source.h"

namespace crclab {

/// Gives a source that has its trace and timeline the writers of its working, as text and LaTeX, and of its
/// clock table.
void addTraceWriters(ExportSource& source, const DivisionStyle& style);

}  // namespace crclab
