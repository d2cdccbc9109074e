#include "ui/features/analyse/charts/chart_layout.h"

#include <algorithm>
#include <cmath>

#include "ui/features/analyse/charts/series_style.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

constexpr double chartMargin = 10;
constexpr double chartLine = 22;
/// Space kept free at the top right for the panel's maximize button.
constexpr double cornerRoom = 30;

/// Returns the right end of the legend's last line, at mid-height. QLegend is not used: it elides names that
/// do not fit on one line, and when detached it wraps by the previous entry's width, which clips long names.
QPointF addLegend(Drawing& drawing, const ChartData& data, double width) {
    constexpr double sampleRoom = 20;
    constexpr double between = 24;
    QPointF pen(chartMargin, chartMargin + chartLine / 2 - 4);
    for (std::size_t index = 0; index < data.series.size(); ++index) {
        const ChartData::Series& series = data.series[index];
        if (series.hidden && !data.listsHidden) {
            continue;
        }
        const QString name =
            elided(series.name, ChartLayout::font, width - sampleRoom - chartMargin - cornerRoom);
        const double extent = sampleRoom + widthOf(name, ChartLayout::font);
        if (pen.x() > chartMargin && pen.x() + extent > width - cornerRoom) {
            pen = {chartMargin, pen.y() + chartLine};
        }
        const Ink ink = series.hidden ? Ink::Muted : seriesInk(series.generator);
        addMarkerSample(drawing, series.generator, pen + QPointF(7, 0), series.hidden ? Ink::None : ink, ink);
        drawing.add(Label{name, pen + QPointF(sampleRoom, 0), ChartLayout::font, ink, Align::Left});
        if (series.hidden) {  // struck through
            drawing.add(Shape{{pen.x() + sampleRoom - 2, pen.y(), extent - sampleRoom + 4, 1.5}, 0, ink});
        }
        drawing.hitRegions.push_back(
            {{pen.x() - 4, pen.y() - chartLine / 2, extent + 8, chartLine}, Target::word(index)});
        pen.rx() += extent + between;
    }
    return pen;
}

/// Adds wrapped text, and returns the y below its last line.
double addLines(Drawing& drawing, const QString& text, Ink ink, double top, double width) {
    for (const QString& line :
         text.isEmpty() ? QStringList() : wrapped(text, ChartLayout::font, width - 2 * chartMargin)) {
        drawing.add(Label{line, {chartMargin, top + chartLine / 2}, ChartLayout::font, ink, Align::Left});
        top += chartLine;
    }
    return top;
}

}  // namespace

ChartLayout::ChartLayout(const ChartData& data, QSizeF panel)
    : size(panel.expandedTo({280, 0})), x(data.x.shown()), y(data.y.shown()) {
    constexpr double minPlotHeight = 70;
    constexpr double rightMargin = 33;  // for half of a last tick's “100,000”
    static constexpr double minLabelWidth = 20;
    const QPointF legendEnd = addLegend(header, data, size.width());
    double top = legendEnd.y() + chartLine / 2;
    const Label notes{paragraphOf(data.notes),
                      QPointF(size.width() - chartMargin - cornerRoom, legendEnd.y()), font, Ink::Muted,
                      Align::Right};
    if (!notes.text.isEmpty() && notes.bounds().left() > legendEnd.x()) {
        header.add(notes);
    } else {
        top = addLines(header, notes.text, Ink::Muted, top, size.width());
    }
    const Label subtitle{
        data.subtitle, {size.width() - chartMargin, top + chartLine / 2}, font, Ink::Muted, Align::Right};
    if (subtitle.bounds().left() > widthOf(data.y.title, font) + 3 * chartMargin) {
        header.add(subtitle);
    } else {
        top = addLines(header, data.subtitle, Ink::Muted, top, size.width());
    }
    // The vertical axis's title is not rotated, so that it is legible on a projector and in Chinese.
    top = addLines(header, data.y.title, Ink::Text, top, size.width()) + chartMargin;
    const double below = 2 * chartLine + chartMargin;
    size.setHeight(std::max(size.height(), top + minPlotHeight + below));

    const double height = std::floor(size.height() - top - below);
    // Every distance needs a tick, but a tick at every power of ten would crowd a tall chart.
    const double pitch = data.y.logarithmic ? std::max(chartLine, height / 10) : chartLine;
    yTicks = ticksOf(data.y, height, [pitch](const QString& /*text*/) { return pitch; });
    double labelWidth = minLabelWidth;
    for (const auto& [position, text] : yTicks) {
        labelWidth = std::max(labelWidth, widthOf(text, font));
    }
    const double left = std::ceil(labelWidth) + 2 * chartMargin + 2;
    plot = {left, top, std::floor(size.width() - left - rightMargin), height};
    xTicks = ticksOf(data.x, plot.width(),
                     [](const QString& text) { return std::max(widthOf(text, font), minLabelWidth) + 14; });
    std::erase_if(xTicks, [this](const Ticks::value_type& tick) {
        const double middle = placeOf({tick.first, 0}).x();
        return widthOf(tick.second, font) / 2 > std::min(middle, size.width() - middle) - 1;
    });
}

QPointF ChartLayout::placeOf(QPointF position) const {
    return {plot.left() + (position.x() - x.low) * unit().width(),
            plot.bottom() - (position.y() - y.low) * unit().height()};
}

QPointF ChartLayout::positionAt(QPointF place) const {
    return {x.low + (place.x() - plot.left()) / unit().width(),
            y.low + (plot.bottom() - place.y()) / unit().height()};
}

}  // namespace crclab
