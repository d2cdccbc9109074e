#pragma once

#include <QPointF>
#include <QString>

#include <map>
#include <vector>

#include "ui/analysis/analysis_job.h"
#include "ui/analysis/analysis_setup.h"
#include "ui/theme/theme.h"

namespace crclab {

/// A chart as plain values in the active language. Screen, pictures and CSV are all made from it.
struct ChartData {
    struct Axis {
        QString title;
        bool logarithmic = false;  ///< then positions along it are logarithms to base 10
        double low = 0;
        double high = 1;
        std::map<double, QString> ticks{};  ///< by position; empty: evenly spaced
    };

    struct Point {
        QPointF at;
        QString x;  ///< the values as CSV has them
        QString y;
        const char* kind = "exact";  ///< or "at least", "estimate", "measured"
        QString tip{};
        Witness witness{};
        QString label{};  ///< written beside it
    };

    enum class SeriesStyle { Line, Dashed, Dots, HollowDots, Guide };

    struct Series {
        QString name;            ///< in the legend, or beside a guide; may be empty
        std::size_t colour = 0;  ///< which of the compared generators
        SeriesStyle style = SeriesStyle::Line;
        std::vector<Point> points{};
        QString source{};  ///< for CSV: the generator's bits; empty for a guide
    };

    ChartKind kind;
    Axis x;
    Axis y;
    std::vector<Series> series{};
    std::size_t generators = 1;
    QString subtitle{};  ///< what it holds for
    QString note{};      ///< what is not drawn, and why
};

QString nameOf(ChartKind kind);

ChartData chartOf(ChartKind kind, const AnalysisAnswer& answer);
QByteArray csvOf(const ChartData& chart);

/// Short enough for a legend.
QString shortNameOf(const Generator& generator);

}  // namespace crclab
