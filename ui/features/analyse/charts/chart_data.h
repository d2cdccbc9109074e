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
        AxisRange whole{};                   ///< the positions that hold every point
        std::optional<AxisRange> zoomed{};   ///< the positions that the user chose to see
        std::map<double, QString> levels{};  ///< ticks with a name of their own, by position
        double numberedFrom = -std::numeric_limits<double>::infinity();  ///< below it only levels are ticked
        bool hasLanes = false;  ///< series often meet exactly along it, and are then drawn side by side

        AxisRange shown() const { return zoomed.value_or(whole); }
    };

    struct Point {
        QPointF at;
        QString x;  ///< the values as CSV has them; empty for a point that it leaves out
        QString y;
        const char* kind = "exact";  ///< or "at least", "estimate", "measured"
        QString xText{};  ///< the values as pointing tells them; empty for a point that tells nothing
        QString yText{};
        Witness witness{};
        QString label{};  ///< written beside it
    };

    /// A `Bound` is an end of a confidence interval: thin, dashed and without markers.
    enum class Style { Line, Dashed, Bound, Markers, HollowMarkers };

    /// Points in one style. On the distance chart they come in pairs: where a step begins, and where it ends.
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
        std::size_t generator = 0;  ///< which of the compared ones; it gives the colour and the marker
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
    std::optional<std::size_t> markedLength{};  ///< the data bits at which a vertical guide stands
    QString subtitle{};                         ///< what the chart holds for, or what its labels mean
    QStringList notes{};                        ///< what is not drawn or not exact
    bool listsHidden = true;                    ///< in the legend, where a click brings them back
    QString noValue{};                          ///< what pointing tells where a series has no point
};

QString nameOf(ChartKind kind);

/// The chart that `setup` chooses, with its zoom and its hidden series.
ChartData chartOf(const AnalysisSetup& setup, const AnalysisAnswer& answer, BitOrder order);
/// Every point, whatever is zoomed or hidden.
QByteArray csvOf(const ChartData& chart);

/// Short enough for a legend.
QString shortNameOf(const Generator& generator, BitOrder order);

}  // namespace crclab
