#include "ui/features/analyse/charts/chart_readout.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>

#include "ui/features/analyse/charts/plotted_runs.h"
#include "ui/features/analyse/charts/series_style.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// The series' point at `x`; with `hasSteps`, the end of the first step that reaches `x`.
const ChartData::Point* pointOf(const ChartData::Series& series, double x, bool hasSteps) {
    constexpr double slack = 1e-12;
    for (const ChartData::Run& run : series.runs) {
        for (std::size_t index = hasSteps ? 1 : 0; index < run.points.size(); index += hasSteps ? 2 : 1) {
            const ChartData::Point& point = run.points[index];
            if (hasSteps ? x <= point.at.x() + slack : point.at.x() == x) {
                return &point;
            }
        }
    }
    return nullptr;
}

/// Reads the values at the axis position `x`, and marks them at `markedX`.
ChartReadout readoutOf(const ChartData& data, const ChartLayout& layout, const QString& xText, double x,
                       double markedX) {
    const Lanes lanes(data, layout);
    ChartReadout readout{AnalyseTr::tr("%1: %2").arg(data.x.title, xText), layout.placeOf({markedX, 0}).x()};
    for (std::size_t index = 0; index < data.series.size(); ++index) {
        const ChartData::Series& series = data.series[index];
        if (series.hidden || series.runs.empty()) {
            continue;
        }
        ChartReadout::Row row{index, data.noValue};
        if (const ChartData::Point* point = pointOf(series, x, data.kind == ChartKind::Distance)) {
            const QPointF position(point->at.x() == markedX ? lanes.shifted(index, point->at).x() : markedX,
                                   lanes.shifted(index, point->at).y());
            row = {index, point->yText,
                   layout.shows(position) ? std::optional(layout.placeOf(position)) : std::nullopt,
                   point->witness};
        }
        readout.rows.push_back(row);
    }
    return readout;
}

ChartReadout readoutAtLength(const ChartData& data, const ChartLayout& layout, double length) {
    constexpr double maxWrittenOut = 1e15;
    const QString text =
        length < maxWrittenOut ? numberText(static_cast<std::uint64_t>(length)) : realText(length);
    return readoutOf(data, layout, text, std::log10(length), std::log10(length));
}

/// The length at `x`, rounded to a whole number with no more digits than one pixel resolves.
double roundLengthAt(const ChartLayout& layout, double x) {
    constexpr double maxPower = 300;
    const double length = std::pow(10, std::min(layout.positionAt({x, 0}).x(), maxPower));
    const double perPixel = length * std::numbers::ln10 / layout.unit().width();
    const double unit = std::max(1.0, std::pow(10, std::floor(std::log10(2 * perPixel))));
    return std::max(1.0, std::floor(length / unit) * unit);
}

/// Moves `box` to the corner or side of the plot where it hides the least. Fixed places keep the box still
/// while the pointer moves.
QRectF placeAtEdge(QRectF box, const ChartReadout& readout, const ChartData& data, const ChartLayout& layout,
                   QPointF pointer) {
    const QRectF plot = layout.plot.adjusted(6, 4, 0, -4);
    const double right = std::max(2.0, plot.right() - box.width());
    const double left = std::min(plot.left(), right);
    const double bottom = std::max(2.0, plot.bottom() - box.height());
    const double top = std::min(plot.top(), bottom);
    const double middle = std::round((top + bottom) / 2);
    const std::vector<ChartStop> stops = stopsOf(data);
    const auto costAt = [&](QPointF corner) {
        const QRectF cover = QRectF(corner, box.size()).adjusted(-10, -10, 10, 10);
        const auto values = std::ranges::count_if(readout.rows, [&cover](const ChartReadout::Row& row) {
            return row.place && cover.contains(*row.place);
        });
        const auto points = std::ranges::count_if(
            stops, [&](const ChartStop& stop) { return cover.contains(layout.placeOf(stop.point->at)); });
        return std::tuple(cover.contains(pointer), values, points);
    };
    box.moveTo(std::ranges::min({QPointF(right, top), QPointF(left, top), QPointF(right, bottom),
                                 QPointF(left, bottom), QPointF(right, middle), QPointF(left, middle)},
                                {}, costAt));
    return box;
}

}  // namespace

std::vector<ChartStop> stopsOf(const ChartData& data) {
    std::vector<ChartStop> stops;
    for (std::size_t index = 0; index < data.series.size(); ++index) {
        for (const ChartData::Run& run : data.series[index].runs) {
            for (const ChartData::Point& point : run.points) {
                if (!data.series[index].hidden && !point.xText.isEmpty()) {
                    stops.push_back({index, &point});
                }
            }
        }
    }
    return stops;
}

ChartReadout readoutAt(const ChartData& data, const ChartLayout& layout, const ChartData::Point& point) {
    // The unbounded last step is read just past the end of the previous step.
    const bool beginsAStep = data.kind == ChartKind::Distance && point.label.isEmpty();
    const double x = point.at.x();
    return readoutOf(data, layout, point.xText, beginsAStep ? x + 1e-11 : x, x);
}

std::optional<ChartReadout> readoutNear(const ChartData& data, const ChartLayout& layout, double x) {
    constexpr double snapDistance = 4;
    const bool hasSteps = data.kind == ChartKind::Distance;
    const auto distanceTo = [&](double position) { return std::abs(layout.placeOf({position, 0}).x() - x); };
    const std::vector<ChartStop> stops = stopsOf(data);
    if (data.kind == ChartKind::Weights && !stops.empty()) {  // a weight without a point has a value too
        const double weight =
            std::clamp(std::round(layout.positionAt({x, 0}).x()), 1.0, data.x.whole.high - 1);
        return layout.x.contains(weight)
                   ? std::optional(readoutOf(data, layout, QString::number(weight), weight, weight))
                   : std::nullopt;
    }
    const ChartData::Point* nearest = nullptr;
    for (const auto& [series, point] : stops) {
        if (layout.x.contains(point->at.x()) && (!hasSteps || !point->label.isEmpty()) &&
            (nearest == nullptr || distanceTo(point->at.x()) < distanceTo(nearest->at.x()))) {
            nearest = point;
        }
    }
    if (!hasSteps || stops.empty()) {
        return nearest != nullptr ? std::optional(readoutAt(data, layout, *nearest)) : std::nullopt;
    }
    const auto marked = static_cast<double>(data.markedLength.value_or(1));
    const double toMarked = distanceTo(std::log10(marked));
    if (nearest != nullptr && distanceTo(nearest->at.x()) < std::min(snapDistance, toMarked)) {
        return readoutAt(data, layout, *nearest);
    }
    return readoutAtLength(data, layout, toMarked < snapDistance ? marked : roundLengthAt(layout, x));
}

QString spokenText(const ChartReadout& readout, const ChartData& data, std::size_t first) {
    QStringList lines{readout.heading};
    for (const ChartReadout::Row& row : readout.rows) {
        lines.insert(row.series == first ? 1 : lines.size(),
                     AnalyseTr::tr("%1: %2").arg(data.series[row.series].name, row.value));
    }
    return lines.join(u'\n');
}

Drawing drawingOf(const ChartReadout& readout, const ChartData& data, const ChartLayout& layout,
                  QPointF pointer) {
    constexpr FontSpec font{14};
    constexpr double line = 21;
    constexpr double padding = 9;
    constexpr double sampleRoom = 18;
    Drawing drawing;
    const double x = std::clamp(readout.x, layout.plot.left(), layout.plot.right());
    drawing.add(Stroke{{{x, layout.plot.top()}, {x, layout.plot.bottom()}}, Ink::Line, 1});
    double names = 0;
    double values = 0;
    for (const ChartReadout::Row& row : readout.rows) {
        const ChartData::Series& series = data.series[row.series];
        names = std::max(names, widthOf(series.name, font));
        values = std::max(values, widthOf(row.value, font));
        if (row.place) {
            drawing.add(Shape{boxAround(*row.place, 14, 14), 7, Ink::None, seriesInk(series.generator), 2});
        }
    }

    const double room = layout.size.width() - 2 * padding - sampleRoom - 12 - 4;
    names = std::min(names, std::max(room - values, room / 3));
    values = std::min(values, room - names);
    QRectF box(
        0, 0,
        2 * padding + std::max(sampleRoom + names + 12 + values, widthOf(readout.heading, font.withBold())),
        line * static_cast<double>(readout.rows.size() + 1) + padding);
    box = placeAtEdge(box, readout, data, layout, pointer);
    drawing.add(Shape{box, 6, Ink::Paper, Ink::Line, 1});
    QPointF pen = box.topLeft() + QPointF(padding, (padding + line) / 2);
    drawing.add(Label{readout.heading, pen, font.withBold(), Ink::Text, Align::Left});
    for (const ChartReadout::Row& row : readout.rows) {
        const ChartData::Series& series = data.series[row.series];
        const Ink ink = seriesInk(series.generator);
        pen.ry() += line;
        addMarkerSample(drawing, series.generator, pen + QPointF(5, 0), ink, ink);
        drawing.add(Label{elided(series.name, font, names + 1), pen + QPointF(sampleRoom, 0), font, ink,
                          Align::Left});
        drawing.add(Label{elided(row.value, font, values + 1), pen + QPointF(sampleRoom + names + 12, 0),
                          font, Ink::Text, Align::Left});
    }
    return drawing;
}

}  // namespace crclab
