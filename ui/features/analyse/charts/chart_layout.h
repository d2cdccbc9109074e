#pragma once

#include "ui/features/analyse/charts/chart_ticks.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

/// The geometry of a chart: the legend and notes at the top, and the plot in the remaining space.
struct ChartLayout {
    static constexpr FontSpec font{15};

    ChartLayout(const ChartData& data, QSizeF panel);

    /// Convert between axis positions and figure coordinates.
    QPointF placeOf(QPointF position) const;
    QPointF positionAt(QPointF place) const;
    /// Figure units per axis unit.
    QSizeF unit() const { return {plot.width() / x.span(), plot.height() / y.span()}; }
    bool shows(QPointF position) const { return x.contains(position.x()) && y.contains(position.y()); }

    QSizeF size;
    QRectF plot;
    AxisRange x;
    AxisRange y;
    Ticks xTicks;
    Ticks yTicks;
    /// Everything above the plot. The legend entry for series i has the hit target Target::word(i).
    Drawing header;
};

}  // namespace crclab
