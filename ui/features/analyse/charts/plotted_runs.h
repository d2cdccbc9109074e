#pragma once

#include "ui/features/analyse/charts/chart_layout.h"

namespace crclab {

/// One line or one set of markers, at its final positions. Each becomes a Qt Charts series.
struct PlottedRun {
    std::size_t generator = 0;
    ChartData::Style style = ChartData::Style::Line;
    QList<QPointF> positions{};
    double thickness = 0;  ///< line width, or marker diameter
};

/// Offsets series that coincide by a few pixels, like lines on a metro map, so that each stays visible. Other
/// series are not moved.
class Lanes {
public:
    Lanes(const ChartData& data, const ChartLayout& layout);

    /// Where a point of series number `series` is drawn.
    QPointF shifted(std::size_t series, QPointF position) const;
    double markerSize() const { return markerSize_; }

private:
    /// For each position along one axis, the series that have a point there.
    using SeriesByPosition = std::map<double, std::vector<std::size_t>>;

    void addPositions(std::size_t series, const ChartData& data, const ChartLayout& layout);

    SeriesByPosition columns_;
    SeriesByPosition rows_;
    QSizeF spacing_;  // between two lanes, in units of the axes
    double markerSize_;
};

/// The visible series in the order of painting: all lines, and then all markers.
std::vector<PlottedRun> plottedRuns(const ChartData& data, const ChartLayout& layout);

/// A labelled guide line. plottedGuides() gives each visible series' once, then the marked length's.
struct PlottedGuide {
    QString label;
    QPointF from;
    QPointF to;
    Ink ink = Ink::Muted;
};
std::vector<PlottedGuide> plottedGuides(const ChartData& data, const ChartLayout& layout);

}  // namespace crclab
