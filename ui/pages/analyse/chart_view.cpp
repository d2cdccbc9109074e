#include "ui/charts/chart_view.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QToolTip>

#include <algorithm>
#include <cmath>

#include "ui/analysis/analysis_text.h"
#include "ui/theme/fonts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/scaling.h"
#include "ui/widgets/style.h"

namespace crclab {
namespace {

std::map<double, QString> evenTicks(const ChartData::Axis& data) {
    const double span = data.high - data.low;
    const double unit = std::pow(10, std::floor(std::log10(span / 10)));
    double step = unit;
    for (const double factor : {1.0, 2.0, 5.0, 10.0}) {
        step = span / step > 12 ? unit * factor : step;
    }
    step = data.logarithmic || span > 1 ? std::max(step, 1.0) : step;

    std::map<double, QString> ticks;
    for (auto tick = std::lround(std::ceil(data.low / step)); static_cast<double>(tick) * step <= data.high;
         ++tick) {
        const double value = static_cast<double>(tick) * step;
        const bool plain = !data.logarithmic || (value >= 0 && value <= 2);
        ticks[value] = plain ? realText(data.logarithmic ? std::pow(10, value) : value)
                             : QStringLiteral("10<sup>%1</sup>").arg(value).replace(u'-', u'−');
    }
    return ticks;
}

QCategoryAxis* makeAxis(const ChartData::Axis& data, const Theme& theme, double scale) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(data.low - 1);
    axis->setRange(data.low, data.high);
    for (const auto& [position, text] : data.ticks.empty() ? evenTicks(data) : data.ticks) {
        axis->append(text, position);
    }
    axis->setTruncateLabels(false);
    axis->setTitleText(data.title);
    axis->setTitleFont(makeFont(Face::Sans, qRound(15 * scale)));
    axis->setLabelsFont(makeFont(Face::Sans, qRound(15 * scale)));
    axis->setTitleBrush(theme[Ink::Text]);
    axis->setLabelsColor(theme[Ink::Soft]);
    axis->setLinePenColor(theme[Ink::Line]);
    axis->setGridLineColor(theme[Ink::Border]);
    return axis;
}

/// Each generator has its own shape of dot and thickness of line, so that colour does not stand alone.
QXYSeries* makeSeries(const ChartData::Series& data, const Theme& theme, double scale) {
    constexpr std::array inks{Ink::Generator, Ink::Accent, Ink::Quotient, Ink::Remainder};
    constexpr std::array shapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                QScatterSeries::MarkerShapeTriangle,
                                QScatterSeries::MarkerShapeRotatedRectangle};
    const QColor colour = theme[data.style == ChartData::SeriesStyle::Guide ? Ink::Muted : inks[data.colour]];
    if (data.style == ChartData::SeriesStyle::Dots || data.style == ChartData::SeriesStyle::HollowDots) {
        auto* dots = new QScatterSeries;
        dots->setMarkerShape(shapes[data.colour]);
        dots->setMarkerSize(11 * scale);
        dots->setPen(QPen(colour, 2 * scale));
        dots->setBrush(data.style == ChartData::SeriesStyle::Dots ? colour : theme[Ink::Paper]);
        return dots;
    }
    auto* line = new QLineSeries;
    const double width =
        data.style == ChartData::SeriesStyle::Line ? 3.8 - 0.7 * static_cast<double>(data.colour) : 1.8;
    const Qt::PenStyle broken = data.style == ChartData::SeriesStyle::Guide ? Qt::DotLine : Qt::DashLine;
    line->setPen(
        QPen(colour, width * scale, data.style == ChartData::SeriesStyle::Line ? Qt::SolidLine : broken));
    return line;
}

bool isCursorKey(int key) {
    return key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home || key == Qt::Key_End;
}

QPointF inside(const ChartData& data, QPointF point) {
    return {std::min(point.x(), data.x.high),
            std::min(point.y(), data.y.high * (data.y.logarithmic ? 1 : 3))};
}

QChart* makeChart(const ChartData& data, const Theme& theme, double scale) {
    auto* chart = new QChart;
    chart->setBackgroundVisible(false);
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setMargins({8, 4, 22, 4});
    QCategoryAxis* across = makeAxis(data.x, theme, scale);
    QCategoryAxis* upwards = makeAxis(data.y, theme, scale);
    chart->addAxis(across, Qt::AlignBottom);
    chart->addAxis(upwards, Qt::AlignLeft);
    QLegend* legend = chart->legend();
    legend->setFont(makeFont(Face::Sans, qRound(14 * scale)));
    legend->setLabelColor(theme[Ink::Text]);
    legend->setMarkerShape(QLegend::MarkerShapeFromSeries);
    const auto entries = std::ranges::count(data.series, false,
                                            [](const ChartData::Series& one) { return one.name.isEmpty(); });
    legend->setAlignment(entries > 4 ? Qt::AlignRight : Qt::AlignTop);
    for (const ChartData::Series& one : data.series) {
        QXYSeries* series = makeSeries(one, theme, scale);
        QList<QPointF> points;
        for (const ChartData::Point& point : one.points) {
            points.append(inside(data, point.at));
        }
        series->replace(points);
        series->setName(one.name.toHtmlEscaped());
        chart->addSeries(series);
        series->attachAxis(across);
        series->attachAxis(upwards);
        legend->markers(series).constFirst()->setVisible(!one.name.isEmpty());
    }
    return chart;
}

}  // namespace

void paintChart(QPainter& painter, const ChartData& data, const Theme& theme, QSizeF size) {
    QGraphicsScene scene;
    QChart* chart = makeChart(data, theme, 1);
    scene.addItem(chart);
    chart->resize(size);
    chart->layout()->activate();
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, {{}, size}, {{}, size});
}

ChartView::ChartView() {
    setObjectName("chart");
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setRenderHint(QPainter::Antialiasing);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    whenScaled(this, [this] { rebuild(); });
}

void ChartView::present(ChartData chart) {
    data_ = std::move(chart);
    cursor_.reset();
    rebuild();
}

void ChartView::rebuild() {
    delete chart_;
    chart_ = makeChart(data_, activeTheme(), sentenceScale(this));
    setBackgroundBrush(activeTheme()[Ink::Paper]);
    scene()->addItem(chart_);
    setSceneRect(rect());
    chart_->resize(size());
    chart_->layout()->activate();
}

QPoint ChartView::placeOf(QPointF value) const {
    return mapFromScene(chart_->mapToPosition(inside(data_, value)));
}

const ChartData::Point* ChartView::pointNear(QPointF place) const {
    const ChartData::Point* nearest = nullptr;
    double least = 18;
    for (const ChartData::Series& series : data_.series) {
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            QPointF at = placeOf(series.points[index].at);
            // A step of the distance chart is a pair of points, and can be pointed at anywhere between.
            if (data_.kind == ChartKind::Distance && index % 2 == 1) {
                at.setX(
                    std::max<double>(placeOf(series.points[index - 1].at).x(), std::min(place.x(), at.x())));
            }
            if (const double distance = QLineF(at, place).length();
                distance < least && !series.points[index].tip.isEmpty()) {
                least = distance;
                nearest = &series.points[index];
            }
        }
    }
    return nearest;
}

std::vector<const ChartData::Point*> ChartView::stops() const {
    std::vector<const ChartData::Point*> points;
    for (const ChartData::Series& series : data_.series) {
        for (const ChartData::Point& point : series.points) {
            if (!point.tip.isEmpty() && (points.empty() || points.back()->tip != point.tip)) {
                points.push_back(&point);
            }
        }
    }
    return points;
}

bool ChartView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isCursorKey(static_cast<QKeyEvent*>(event)->key())) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        viewport()->update();
    }
    return QGraphicsView::event(event);
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const std::vector<const ChartData::Point*> points = stops();
    const int key = event->key();
    if (cursor_ && (key == Qt::Key_Return || key == Qt::Key_Enter) && !points[*cursor_]->witness.empty()) {
        emit witnessClicked(Witness(points[*cursor_]->witness));
        return;
    }
    if (points.empty() || !isCursorKey(key)) {
        event->ignore();
        return;
    }
    if (key == Qt::Key_Home || key == Qt::Key_End || !cursor_) {
        cursor_ = key == Qt::Key_End ? points.size() - 1 : 0;
    } else {
        cursor_ = (*cursor_ + (key == Qt::Key_Right ? 1 : points.size() - 1)) % points.size();
    }
    const ChartData::Point& point = *points[*cursor_];
    setSpokenDescription(this, point.tip);
    QToolTip::showText(mapToGlobal(placeOf(point.at)), point.tip, this);
    viewport()->update();
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    if (hasFocus()) {
        paintFocusFrame(*painter, sceneRect());
        if (cursor_) {
            painter->drawEllipse(placeOf(stops()[*cursor_]->at), 11, 11);
        }
    }
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    const ChartData::Point* point = pointNear(event->position());
    viewport()->setCursor(point != nullptr && !point->witness.empty() ? Qt::PointingHandCursor
                                                                      : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), point != nullptr ? point->tip : QString(), this);
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (const ChartData::Point* point = pointNear(event->position());
        point != nullptr && !point->witness.empty() && event->button() == Qt::LeftButton) {
        emit witnessClicked(Witness(point->witness));
    }
}

}  // namespace crclab
