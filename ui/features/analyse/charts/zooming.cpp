#include "ui/features/analyse/charts/zooming.h"

#include <algorithm>
#include <cmath>

#include "ui/features/analyse/charts/chart_readout.h"

namespace crclab {
namespace {

double minSpanOf(const ChartData::Axis& axis) {
    return axis.logarithmic ? 0.1 : 2;
}

std::optional<AxisRange> valuesWithin(AxisRange wanted, const ChartData::Axis& axis) {
    constexpr double minLow = -307;  // exponent of the smallest normal double
    const double span = std::max(wanted.span(), minSpanOf(axis));
    const AxisRange whole{std::max(axis.whole.low, minLow), axis.whole.high};
    if (span >= 0.999 * whole.span()) {
        return std::nullopt;
    }
    const double low = std::clamp((wanted.low + wanted.high - span) / 2, whole.low, whole.high - span);
    return AxisRange{valueAt(low, axis), valueAt(low + span, axis)};
}

}  // namespace

double valueAt(double position, const ChartData::Axis& axis) {
    constexpr double maxPower = 307;
    const double value =
        axis.logarithmic ? std::pow(10, std::clamp(position, -maxPower, maxPower)) : position;
    return QString::number(value, 'g', 6).toDouble();
}

AxisRange scaledAbout(const ChartData::Axis& axis, double factor, double fixed) {
    const AxisRange range = axis.shown();
    factor = std::min(factor, range.span() / minSpanOf(axis));
    return {fixed + (range.low - fixed) / factor, fixed + (range.high - fixed) / factor};
}

AxisRange movedBy(AxisRange range, double share) {
    return {range.low + share * range.span(), range.high + share * range.span()};
}

AxisRange movedToShow(AxisRange range, double position) {
    return range.contains(position) ? range : movedBy(range, (position - range.low) / range.span() - 0.5);
}

QPointF pointNearestTheMiddle(const ChartData& data) {
    const AxisRange x = data.x.shown();
    const AxisRange y = data.y.shown();
    const QPointF middle((x.low + x.high) / 2, (y.low + y.high) / 2);
    QPointF nearest = middle;
    double minDistance = 1;
    for (const auto& [series, point] : stopsOf(data)) {
        const QPointF way = point->at - middle;
        if (const double distance = std::hypot(way.x() / x.span(), way.y() / y.span());
            distance < minDistance && x.contains(point->at.x()) && y.contains(point->at.y())) {
            minDistance = distance;
            nearest = point->at;
        }
    }
    return nearest;
}

ChartZoom zoomTo(const ChartData& data, AxisRange x, AxisRange y) {
    return {valuesWithin(x, data.x), valuesWithin(y, data.y)};
}

}  // namespace crclab
