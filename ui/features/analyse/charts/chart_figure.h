#pragma once

#include "ui/features/analyse/charts/chart_data.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The chart is built when the figure is first drawn, which must be on the main thread.
std::unique_ptr<Figure> makeChartFigure(const ChartData& data, QSizeF panel);

}  // namespace crclab
