#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// The value of every visible series at one place along the horizontal axis.
struct ChartReadout {
    struct Row {
        std::size_t series = 0;
        QString value;
        std::optional<QPointF> place{};  ///< in figure units; unset if the series has no visible point
        Witness witness{};
    };

    QString heading;
    double x = 0;  ///< in the figure
    std::vector<Row> rows{};
};

/// A point that has a readout, and the index of its series.
struct ChartStop {
    std::size_t series = 0;
    const ChartData::Point* point = nullptr;

    bool operator==(const ChartStop&) const = default;
};

/// The visible series' stops, series by series and from left to right.
std::vector<ChartStop> stopsOf(const ChartData& data);

ChartReadout readoutAt(const ChartData& data, const ChartLayout& layout, const ChartData::Point& point);
/// The readout at the point nearest the figure's `x`, or on the distance chart at the length there. Unset if
/// no series has a visible value.
std::optional<ChartReadout> readoutNear(const ChartData& data, const ChartLayout& layout, double x);

/// The readout as text for a screen reader, starting with the series at index `first`.
QString spokenText(const ChartReadout& readout, const ChartData& data, std::size_t first);

/// A vertical line at the readout, a ring on each value, and a box of values that avoids `pointer`.
Drawing drawingOf(const ChartReadout& readout, const ChartData& data, const ChartLayout& layout,
                  QPointF pointer);

}  // namespace crclab
