#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// Writes the labels of the steps and the guides into `plot`, clear of its lines and markers. A label that
/// cannot stand beside its marker is tied to it by a thin line. If some fit nowhere, a sentence says so.
void addPlotLabels(Drawing& plot, const ChartData& data, const ChartLayout& layout);

}  // namespace crclab
