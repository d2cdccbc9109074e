#include "ui/features/analyse/model/chart_zoom.h"

#include <QJsonArray>

#include <cmath>

#include "ui/features/analyse/model/analyse_tr.h"

namespace crclab {
namespace {

constexpr int maxLinearValue = 1000;

std::optional<AxisRange> readAxisRange(JsonReader& reader, const char* key, ChartKind kind,
                                       Qt::Orientation axis) {
    if (!reader.has(key)) {
        return std::nullopt;
    }
    const QJsonArray ends = reader.take(key).toArray();
    const AxisRange range =
        ends.size() == 2 ? AxisRange{ends[0].toDouble(-1), ends[1].toDouble(-1)} : AxisRange{0, 0};
    if (const auto error = axisRangeError(range, kind, axis, reader.pathOf(key))) {
        throw FileError{*error};
    }
    return range;
}

}  // namespace

bool isLogarithmic(ChartKind kind, Qt::Orientation axis) {
    return axis == Qt::Vertical ? kind != ChartKind::Distance
                                : kind != ChartKind::Weights && kind != ChartKind::Bursts;
}

ChartZoom ChartZoom::read(JsonReader reader, ChartKind kind) {
    const ChartZoom zoom{readAxisRange(reader, "x", kind, Qt::Horizontal),
                         readAxisRange(reader, "y", kind, Qt::Vertical)};
    reader.finish();
    return zoom;
}

QJsonObject ChartZoom::json() const {
    QJsonObject object;
    for (const auto& [key, range] : {std::pair("x", x), std::pair("y", y)}) {
        if (range) {
            object[QLatin1String(key)] = QJsonArray{range->low, range->high};
        }
    }
    return object;
}

bool canShow(AxisRange range, ChartKind kind, Qt::Orientation axis) {
    return isLogarithmic(kind, axis)
               ? range.low > 0 && std::isfinite(range.high) && range.high / range.low >= 1.01
               : range.low >= 0 && range.high <= maxLinearValue && range.span() >= 1;
}

QString axisRule(ChartKind kind, Qt::Orientation axis) {
    return isLogarithmic(kind, axis)
               ? AnalyseTr::tr("This axis must start above 0, and end at least 1% higher.")
               : AnalyseTr::tr(
                     "This axis must lie between 0 and %1, and end at least 1 higher than it starts.")
                     .arg(maxLinearValue);
}

std::optional<QString> axisRangeError(AxisRange range, ChartKind kind, Qt::Orientation axis,
                                      const QString& name) {
    if (canShow(range, kind, axis)) {
        return std::nullopt;
    }
    if (isLogarithmic(kind, axis)) {
        //: %1 is a command-line option or a key in a lesson file
        return AnalyseTr::tr("%1 takes two numbers above 0, the second at least 1% larger than the first.")
            .arg(name);
    }

    //: %1 is a command-line option or a key in a lesson file
    return AnalyseTr::tr("%1 takes two numbers from 0 to %2, the second larger than the first by at least 1.")
        .arg(name, QString::number(maxLinearValue));
}

}  // namespace crclab
