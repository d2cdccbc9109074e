#include "ui/features/analyse/charts/plotted_runs.h"

#include <algorithm>
#include <cmath>

#include "ui/features/analyse/charts/series_style.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

using PlotStyle = ChartData::Style;

std::size_t visibleCount(const ChartData& data) {
    return static_cast<std::size_t>(std::ranges::count(data.series, false, &ChartData::Series::hidden));
}

/// The markers along a line: at the end of each step, or at intervals along a curve. Different curves use
/// different points, so that all markers show where curves coincide.
QList<QPointF> markersAlong(const PlottedRun& line, const ChartData::Run& run, const ChartData& data,
                            const ChartLayout& layout) {
    constexpr double curveSpacing = 80;
    const auto count = static_cast<double>(data.series.size());
    const double between = (run.points.back().at.x() - run.points.front().at.x()) * layout.unit().width() /
                           static_cast<double>(run.points.size());
    const double stride = std::max(count, std::round(curveSpacing / std::max(between, 1.0)));
    const auto first = static_cast<std::size_t>(stride * static_cast<double>(line.generator) / count);
    QList<QPointF> markers;
    for (std::size_t index = 0; index < run.points.size(); ++index) {
        if (data.kind == ChartKind::Distance ? !run.points[index].label.isEmpty()
                                             : index % static_cast<std::size_t>(stride) == first) {
            markers.append(line.positions[static_cast<qsizetype>(index)]);
        }
    }
    return markers;
}

/// Also gives the length in bytes, the unit in which frame lengths are usually known.
QString lengthText(std::size_t bits) {
    return bits % 8 == 0 && bits >= 64 ? countOfBits(bits) + " = " + countOfBytes(bits / 8)
                                       : countOfBits(bits);
}

}  // namespace

Lanes::Lanes(const ChartData& data, const ChartLayout& layout) {
    constexpr double defaultMarkerSize = 9;
    constexpr double minMarkerSize = 6;
    constexpr double lineSpacing = 3;
    for (std::size_t index = 0; index < data.series.size(); ++index) {
        if (!data.series[index].hidden) {
            addPositions(index, data, layout);
        }
    }
    const QSizeF unit = layout.unit();
    // On an integer axis, the lanes of one number must not reach those of the next.
    const auto lanes = static_cast<double>(std::max<std::size_t>(visibleCount(data), 1));
    markerSize_ = data.x.logarithmic
                      ? defaultMarkerSize - 1
                      : std::clamp(std::round(0.8 * unit.width()), minMarkerSize, defaultMarkerSize);
    const bool hasLines = data.kind == ChartKind::Distance || data.kind == ChartKind::Experiment;
    const double wanted = hasLines ? lineSpacing : markerSize_;
    const auto spacingAlong = [&](const ChartData::Axis& axis, double length) {
        return axis.logarithmic ? wanted / length : std::min(wanted / length, 0.85 / lanes);
    };
    spacing_ = {spacingAlong(data.x, unit.width()), spacingAlong(data.y, unit.height())};
    if (data.y.hasLanes) {  // the outer lanes must stay inside the whole chart
        const double margin = rows_.empty() ? 1
                                            : std::min(rows_.begin()->first - data.y.whole.low,
                                                       data.y.whole.high - rows_.rbegin()->first);
        spacing_.setHeight(std::min(spacing_.height(), 2 * margin / lanes));
    }
}

void Lanes::addPositions(std::size_t series, const ChartData& data, const ChartLayout& layout) {
    const auto note = [series](std::vector<std::size_t>& group) {
        if (group.empty() || group.back() != series) {
            group.push_back(series);
        }
    };
    for (const ChartData::Run& run : data.series[series].runs) {
        const ChartData::Point* before = run.points.data();
        for (const ChartData::Point& point : run.points) {
            // Steps begin and end at the edges of the chart, where a shift would hide them.
            if (data.x.hasLanes && point.at.x() > data.x.whole.low && point.at.x() < data.x.whole.high) {
                note(columns_[point.at.x()]);
            }
            // A horizontal line outside the visible range takes no lane.
            const double from =
                before->at.y() == point.at.y() && run.isLine() ? before->at.x() : point.at.x();
            if (data.y.hasLanes && from <= layout.x.high && point.at.x() >= layout.x.low) {
                note(rows_[point.at.y()]);
            }
            before = &point;
        }
    }
}

QPointF Lanes::shifted(std::size_t series, QPointF position) const {
    const auto laneIn = [series](const SeriesByPosition& all, double place) {
        const auto found = all.find(place);
        if (found == all.end() || std::ranges::count(found->second, series) == 0) {
            return 0.0;
        }
        const std::vector<std::size_t>& group = found->second;
        return static_cast<double>(std::ranges::find(group, series) - group.begin()) -
               static_cast<double>(group.size() - 1) / 2;
    };
    return position + QPointF(laneIn(columns_, position.x()) * spacing_.width(),
                              laneIn(rows_, position.y()) * spacing_.height());
}

std::vector<PlottedRun> plottedRuns(const ChartData& data, const ChartLayout& layout) {
    const Lanes lanes(data, layout);
    const double lineWidth = visibleCount(data) > 1 ? 2.2 : 3;
    std::vector<PlottedRun> lines;
    std::vector<PlottedRun> markers;
    for (std::size_t index = 0; index < data.series.size(); ++index) {
        const ChartData::Series& series = data.series[index];
        if (series.hidden) {
            continue;
        }
        for (const ChartData::Run& run : series.runs) {
            PlottedRun plotted{series.generator, run.style, {}, lanes.markerSize()};
            for (const ChartData::Point& point : run.points) {
                plotted.positions.append(lanes.shifted(index, point.at));
            }
            if (!run.isLine()) {
                markers.push_back(plotted);
                continue;
            }
            if (run.style == PlotStyle::Bound) {
                // While nothing is missed, the lower bound lies under the measured line.
                const auto& measured = series.runs.front().points;
                const auto parts = std::ranges::mismatch(run.points, measured, {}, &ChartData::Point::at,
                                                         &ChartData::Point::at)
                                       .in1;
                if (parts == run.points.end()) {
                    continue;
                }
                plotted.positions.remove(0, std::max<qsizetype>(0, parts - run.points.begin() - 1));
            } else {
                markers.push_back({series.generator,
                                   run.isExact() ? PlotStyle::Markers : PlotStyle::HollowMarkers,
                                   markersAlong(plotted, run, data, layout), lanes.markerSize()});
            }
            plotted.thickness = run.style == PlotStyle::Bound ? 1.3 : lineWidth;
            lines.push_back(plotted);
        }
    }
    lines.insert(lines.end(), markers.begin(), markers.end());
    return lines;
}

std::vector<PlottedGuide> plottedGuides(const ChartData& data, const ChartLayout& layout) {
    std::vector<PlottedGuide> guides;
    for (const ChartData::Series& series : data.series) {
        if (const auto& level = series.level;
            level && !series.hidden && layout.y.contains(level->position) &&
            std::ranges::count(guides, level->label, &PlottedGuide::label) == 0) {
            guides.push_back({level->label,
                              {layout.x.low, level->position},
                              {layout.x.high, level->position},
                              data.kind == ChartKind::Experiment ? seriesInk(series.generator) : Ink::Muted});
        }
    }
    if (data.markedLength) {
        if (const double x = std::log10(static_cast<double>(*data.markedLength)); layout.x.contains(x)) {
            guides.push_back({lengthText(*data.markedLength), {x, layout.y.low}, {x, layout.y.high}});
        }
    }
    return guides;
}

}  // namespace crclab
