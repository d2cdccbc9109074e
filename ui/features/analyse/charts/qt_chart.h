#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// The axes, the grid and the series of a chart, as Qt Charts lays them out and paints them. Main thread
/// only.
///
/// This file's source is the only one that uses Qt Charts, which Qt deprecates from version 6.10.
Drawing drawWithQtCharts(const ChartData& data, const ChartLayout& layout);

}  // namespace crclab
