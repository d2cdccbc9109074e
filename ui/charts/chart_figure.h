#pragma once

#include "ui/charts/chart_data.h"
#include "ui/figures/figure.h"

namespace crclab {

std::unique_ptr<Figure> makeChartFigure(const ChartData& data, QSizeF panel);

}  // namespace crclab
