#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// Adds the labels of steps and guides to `plot`, avoiding its lines and markers. A label that does not fit
/// beside its marker gets a leader line. If some fit nowhere, a note says how many.
void addPlotLabels(Drawing& plot, const ChartData& data, const ChartLayout& layout);

}  // namespace crclab
