#include "ui/charts/chart_layout.h"

#include <algorithm>
#include <cmath>

#include "ui/analysis/analysis_text.h"
#include "ui/charts/series_marks.h"
#include "ui/figures/paragraph.h"

namespace crclab {
namespace {

constexpr double chartMargin = 10;
constexpr double chartLine = 22;
/// At the top right stands the window's button that enlarges the panel.
constexpr double cornerRoom = 30;

using Ticks = std::map<double, QString>;

Ticks ticksOf(const ChartData::Axis& axis, double most) {
    if (!axis.ticks.empty()) {
        return axis.ticks;
    }
    int step = 1;
    for (int turn = 0; (axis.high - axis.low) / step > std::max(most, 2.0); ++turn) {
        step = turn % 3 == 1 ? step * 5 / 2 : step * 2;  // 1, 2, 5, 10
    }
    Ticks ticks;
    for (int tick = static_cast<int>(std::ceil(axis.low / step)) * step; tick <= axis.high; tick += step) {
        ticks[tick] = axis.logarithmic ? powerOfTenText(tick) : QString::number(tick);
    }
    return ticks;
}

/// A marker stands before each name: a dash would read as a minus. Returns where the legend ends.
double addLegend(Drawing& drawing, const ChartData& data, double width) {
    constexpr double markerRoom = 20;
    constexpr double between = 24;
    QPointF pen(chartMargin, chartMargin + chartLine / 2 - 4);
    for (const ChartData::Series& series : data.series) {
        if (series.name.isEmpty() || series.style == ChartData::SeriesStyle::Guide) {
            continue;
        }
        const QString name =
            elided(series.name, ChartLayout::type, width - markerRoom - chartMargin - cornerRoom);
        const double extent = markerRoom + widthOf(name, ChartLayout::type);
        if (pen.x() > chartMargin && pen.x() + extent > width - cornerRoom) {
            pen = {chartMargin, pen.y() + chartLine};
        }
        const bool inexact = series.style == ChartData::SeriesStyle::Dashed ||
                             series.style == ChartData::SeriesStyle::HollowDots;
        const SeriesLook look{series.colour};
        look.addMarker(drawing, pen + QPointF(7, 0), 11, inexact);
        drawing.add(Label{name, pen + QPointF(markerRoom, 0), ChartLayout::type, look.ink(), Align::Left});
        pen.rx() += extent + between;
    }
    return pen.y() + chartLine / 2;
}

/// Returns where its lines end.
double addLines(Drawing& drawing, const QString& text, Ink ink, double top, double width) {
    for (const QString& line :
         text.isEmpty() ? QStringList() : wrapped(text, ChartLayout::type, width - 2 * chartMargin)) {
        drawing.add(Label{line, {chartMargin, top + chartLine / 2}, ChartLayout::type, ink, Align::Left});
        top += chartLine;
    }
    return top;
}

/// It is left out where it would touch the one before.
void addTickLabel(Drawing& drawing, const Label& label, QRectF& previous) {
    if (const QRectF box = label.bounds().adjusted(-3, -1, 3, 1); !box.intersects(previous)) {
        drawing.add(label);
        previous = box;
    }
}

}  // namespace

ChartLayout::ChartLayout(const ChartData& data, QSizeF panel)
    : size(panel.expandedTo({280, 0})),
      values(QPointF(data.x.low, data.y.low), QPointF(data.x.high, data.y.high)) {
    constexpr double leastPlotHeight = 70;
    double top = addLegend(frame, data, size.width());
    top = addLines(frame, data.note, Ink::Muted, top, size.width());
    const Label subtitle{
        data.subtitle, {size.width() - chartMargin, top + chartLine / 2}, type, Ink::Muted, Align::Right};
    if (subtitle.bounds().left() > widthOf(data.y.title, type) + 3 * chartMargin) {
        frame.add(subtitle);
    } else {
        top = addLines(frame, data.subtitle, Ink::Muted, top, size.width());
    }
    top = addLines(frame, data.y.title, Ink::Text, top, size.width()) + chartMargin;
    const double below = 2 * chartLine + chartMargin;
    size.setHeight(std::max(size.height(), top + leastPlotHeight + below));

    const double height = size.height() - top - below;
    const Ticks upwards = ticksOf(data.y, height / chartLine);
    double left = 0;
    for (const auto& [value, text] : upwards) {
        left = std::max(left, widthOf(text, type));
    }
    plot = {left + 2 * chartMargin + 4, top, size.width() - left - 4 * chartMargin - 8, height};

    QRectF previous;
    for (const auto& [value, text] : upwards) {
        const double y = placeOf({0, value}).y();
        frame.add(Shape{{plot.left(), y - 0.5, plot.width(), 1}, 0, Ink::Border});
        addTickLabel(frame, {text, {plot.left() - 14, y}, type, Ink::Soft, Align::Right}, previous);
    }
    for (const auto& [value, text] : ticksOf(data.x, plot.width() / 46)) {
        const double x = placeOf({value, 0}).x();
        frame.add(Shape{{x - 0.5, plot.top(), 1, plot.height()}, 0, Ink::Border});
        addTickLabel(frame, {text, {x, plot.bottom() + 20}, type, Ink::Soft}, previous);
    }
    frame.add(Stroke{{plot.topLeft(), plot.bottomLeft(), plot.bottomRight()}, Ink::Line, 1});
    frame.add(Label{data.x.title, {plot.center().x(), plot.bottom() + 20 + chartLine}, type});
}

QPointF ChartLayout::placeOf(QPointF value) const {
    return {plot.left() + plot.width() * (value.x() - values.left()) / values.width(),
            plot.bottom() - plot.height() * (value.y() - values.top()) / values.height()};
}

}  // namespace crclab
