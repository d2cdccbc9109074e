#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// The value of every visible series at one place along the horizontal axis.
struct ChartReadout {
    struct Row {
        std::size_t series = 0;
        QString value;
        std::optional<QPointF> place{};  ///< in the figure; unset where the series has no point in sight
        Witness witness{};
    };

    QString heading;
    double x = 0;  ///< in the figure
    std::vector<Row> rows{};
};

/// A point that tells its value, by the number of its series.
struct ChartStop {
    std::size_t series = 0;
    const ChartData::Point* point = nullptr;

    bool operator==(const ChartStop&) const = default;
};

/// Series by series, from left to right.
std::vector<ChartStop> stopsOf(const ChartData& data);

ChartReadout readoutAt(const ChartData& data, const ChartLayout& layout, const ChartData::Point& point);
/// At the nearest point to the figure's `x`, or on the distance chart at the length there. Unset if no series
/// has a value in sight.
std::optional<ChartReadout> readoutNear(const ChartData& data, const ChartLayout& layout, double x);

/// For a screen reader, with the series `first` first.
QString spokenText(const ChartReadout& readout, const ChartData& data, std::size_t first);

/// A line through the place, a ring on each value, and a box with the values that keeps clear of `pointer`.
Drawing drawingOf(const ChartReadout& readout, const ChartData& data, const ChartLayout& layout,
                  QPointF pointer);

}  // namespace crclab
