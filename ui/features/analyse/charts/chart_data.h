#pragma once

#include <QPointF>
#include <QString>

#include <limits>
#include <map>
#include <optional>
#include <vector>

#include "ui/features/analyse/model/analysis_job.h"
#include "ui/features/analyse/model/analysis_setup.h"

namespace crclab {

/// A chart as plain values in the active language. Screen, pictures and CSV are all made from it.
struct ChartData {
    /// A position on a logarithmic axis is the logarithm of its value, to base 10.
    struct Axis {
        QString title;
        bool logarithmic = false;
        AxisRange whole{};                   ///< the range that holds every point
        std::optional<AxisRange> zoomed{};   ///< the range that the user zoomed to
        std::map<double, QString> levels{};  ///< named ticks, by position
        double numberedFrom =
            -std::numeric_limits<double>::infinity();  ///< below this, only `levels` get ticks
        bool hasLanes = false;  ///< series that coincide on this axis are drawn side by side

        AxisRange shown() const { return zoomed.value_or(whole); }
    };

    struct Point {
        QPointF at;
        QString x;  ///< x and y as written to CSV; empty for a point that CSV omits
        QString y;
        const char* kind = "exact";  ///< or "at least", "estimate", "measured"
        QString xText{};             ///< x and y as shown on hover; empty for a point without a readout
        QString yText{};
        Witness witness{};
        QString label{};  ///< drawn beside the point
    };

    /// A `Bound` is an end of a confidence interval: thin, dashed and without markers.
    enum class Style { Line, Dashed, Bound, Markers, HollowMarkers };

    /// Points drawn in one style. On the distance chart they come in pairs: a step's start and end.
    struct Run {
        Style style = Style::Line;
        std::vector<Point> points{};

        bool isLine() const { return style != Style::Markers && style != Style::HollowMarkers; }
        bool isExact() const { return style == Style::Line || style == Style::Markers; }
    };

    /// A dotted line across the plot.
    struct Guide {
        QString label;
        double position = 0;
    };

    /// One entry of the legend.
    struct Series {
        QString name;
        std::size_t generator = 0;  ///< index among the compared generators; selects colour and marker
        QString source{};           ///< for CSV: the generator's bits
        std::vector<Run> runs{};
        std::optional<Guide> level{};  ///< a horizontal guide that belongs to this series
        bool hidden = false;
    };

    /// Applies the user's zoom, and hides the series with these indices.
    void setView(const ChartZoom& zoom, const QList<int>& hidden);

    ChartKind kind;
    Axis x;
    Axis y;
    std::vector<Series> series{};
    std::optional<std::size_t> markedLength{};  ///< data bits; marked by a vertical guide
    QString subtitle{};                         ///< the chart's conditions, or what its labels mean
    QStringList notes{};                        ///< what is not drawn or not exact
    bool listsHidden = true;                    ///< whether the legend lists hidden series
    QString noValue{};                          ///< shown on hover where a series has no point
};

QString nameOf(ChartKind kind);

/// The chart that `setup` chooses, with its zoom and its hidden series.
ChartData chartOf(const AnalysisSetup& setup, const AnalysisResult& answer, BitOrder order);
/// CSV of every point, regardless of zoom and hidden series.
QByteArray csvOf(const ChartData& chart);

/// A generator's name, short enough for a legend.
QString shortNameOf(const Generator& generator, BitOrder order);

}  // namespace crclab
