#pragma once

#include "ui/features/analyse/charts/chart_ticks.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

/// Where the parts of a chart stand: the legend and the notes above, and the plot that they leave.
struct ChartLayout {
    static constexpr Type type{15};

    ChartLayout(const ChartData& data, QSizeF panel);

    /// From positions on the axes to a point of the figure, and back.
    QPointF placeOf(QPointF position) const;
    QPointF positionAt(QPointF place) const;
    /// Units of the figure for one unit of each axis.
    QSizeF unit() const { return {plot.width() / x.span(), plot.height() / y.span()}; }
    bool shows(QPointF position) const { return x.contains(position.x()) && y.contains(position.y()); }

    QSizeF size;
    QRectF plot;
    AxisRange x;
    AxisRange y;
    Ticks xTicks;
    Ticks yTicks;
    /// All that stands above the plot. The legend's entry for series i is the target Target::word(i).
    Drawing header;
};

}  // namespace crclab
