#pragma once

#include "ui/features/analyse/page/chart_view.h"

namespace crclab {

/// The line under a chart: how to zoom and move it with the mouse, and buttons that zoom it.
QWidget* makeZoomRow(ChartView* chart);

}  // namespace crclab
