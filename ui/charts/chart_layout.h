#pragma once

#include "ui/charts/chart_data.h"
#include "ui/figures/drawing.h"

namespace crclab {

/// All of a chart but its series: the legend, the titles, the grid, and the plot that they leave.
struct ChartLayout {
    static constexpr Type type{15};

    ChartLayout(const ChartData& data, QSizeF panel);

    QPointF placeOf(QPointF value) const;

    QSizeF size;
    QRectF plot;
    QRectF values;  ///< the ranges of the axes
    Drawing frame;
};

}  // namespace crclab
