#include "ui/features/analyse/charts/qt_chart.h"

#include <QGraphicsLayout>
#include <QtCharts/QCategoryAxis>
#include <QtCharts/QChart>
#include <QtCharts/QLineSeries>
#include <QtCharts/QScatterSeries>

#include <memory>

#include "ui/features/analyse/charts/plotted_runs.h"
#include "ui/features/analyse/charts/scene_recorder.h"
#include "ui/features/analyse/charts/series_style.h"

namespace crclab {
namespace {

/// A category axis is the only kind that takes ticks at any positions, with any text.
QCategoryAxis* makeAxis(AxisRange range, const Ticks& ticks, const QString& title) {
    const QFont font = makeFont(Face::Sans, qRound(ChartLayout::font.size));
    auto* axis = new QCategoryAxis;
    axis->setRange(range.low, range.high);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(range.low - range.span());
    for (const auto& [position, text] : ticks) {
        axis->append(text.toHtmlEscaped(), std::clamp(position, range.low, range.high));
    }
    axis->setTruncateLabels(false);
    axis->setLabelsFont(font);
    axis->setLabelsBrush(placeholderColour(Ink::Soft));
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTitleFont(font);
    axis->setTitleBrush(placeholderColour(Ink::Text));
    axis->setLinePen(QPen(placeholderColour(Ink::Line), 1));
    axis->setGridLinePen(QPen(placeholderColour(Ink::Border), 1));
    return axis;
}

QXYSeries* makeLine(const QList<QPointF>& positions, Ink ink, double width, Qt::PenStyle style) {
    auto* line = new QLineSeries;
    line->setPen(QPen(placeholderColour(ink), width, style));
    line->append(positions);
    return line;
}

QXYSeries* makeMarkers(const PlottedRun& run) {
    // A triangle and a diamond need a larger box to look as large as a circle.
    static constexpr std::array shapes{std::pair(QScatterSeries::MarkerShapeCircle, 0),
                                       std::pair(QScatterSeries::MarkerShapeRectangle, -1),
                                       std::pair(QScatterSeries::MarkerShapeTriangle, 1),
                                       std::pair(QScatterSeries::MarkerShapeRotatedRectangle, 2)};
    const auto [shape, growth] = shapes[static_cast<std::size_t>(seriesMarker(run.generator))];
    const QColor colour = placeholderColour(seriesInk(run.generator));
    const bool hollow = run.style == ChartData::Style::HollowMarkers;
    auto* markers = new QScatterSeries;
    markers->setMarkerShape(shape);
    markers->setMarkerSize(run.thickness + growth - 1);
    markers->setPen(QPen(colour, hollow ? 1.6 : 1));
    markers->setBrush(hollow ? placeholderColour(Ink::Paper) : colour);
    markers->append(run.positions);
    return markers;
}

std::unique_ptr<QChart> buildChart(const ChartData& data, const ChartLayout& layout) {
    auto chart = std::make_unique<QChart>();
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    QCategoryAxis* xAxis = makeAxis(layout.x, layout.xTicks, data.x.title);
    QCategoryAxis* yAxis = makeAxis(layout.y, layout.yTicks, {});
    chart->addAxis(xAxis, Qt::AlignBottom);
    chart->addAxis(yAxis, Qt::AlignLeft);
    const auto add = [&](QXYSeries* series) {
        chart->addSeries(series);
        series->attachAxis(xAxis);
        series->attachAxis(yAxis);
    };
    for (const PlottedGuide& guide : plottedGuides(data, layout)) {
        add(makeLine({guide.from, guide.to}, guide.ink, 1.5, Qt::DotLine));
    }
    for (const PlottedRun& run : plottedRuns(data, layout)) {
        if (ChartData::Run{run.style}.isLine()) {
            add(makeLine(run.positions, seriesInk(run.generator), run.thickness,
                         run.style == ChartData::Style::Line ? Qt::SolidLine : Qt::DashLine));
        } else {
            add(makeMarkers(run));
        }
    }
    // Set the ranges again: Qt Charts treats 0 to 1 as unset, and takes the first series' range.
    xAxis->setRange(layout.x.low, layout.x.high);
    yAxis->setRange(layout.y.low, layout.y.high);
    // A fixed plot area does not shift under the pointer when zooming changes the labels.
    chart->setPlotArea(layout.plot);
    return chart;
}

}  // namespace

Drawing drawWithQtCharts(const ChartData& data, const ChartLayout& layout) {
    QGraphicsScene scene(QRectF({}, layout.size));
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    const std::unique_ptr<QChart> chart = buildChart(data, layout);
    scene.addItem(chart.get());
    chart->setGeometry(scene.sceneRect());
    chart->layout()->activate();

    Drawing drawing = recordScene(scene);
    // Our painter draws exponents larger than Qt does, so realign the vertical axis's labels.
    for (Drawing::Mark& mark : drawing.marks) {
        if (auto* label = std::get_if<Label>(&mark);
            label != nullptr && label->anchor.x() < layout.plot.left() - 3) {
            label->anchor.setX(layout.plot.left() - 10);
            label->align = Align::Right;
        }
    }
    return drawing;
}

}  // namespace crclab
