#include "ui/pages/analyse/chart_view.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/charts/chart_figure.h"
#include "ui/charts/chart_layout.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/style.h"

namespace crclab {
namespace {

bool isCursorKey(int key) {
    return key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home || key == Qt::Key_End;
}

}  // namespace

ChartView::ChartView() : FigureView("chart") {
    setZoomable(false);
}

void ChartView::present(ChartData chart) {
    data_ = std::move(chart);
    cursor_.reset();
    setMaker([this](QSizeF room) { return makeChartFigure(data_, room); });
}

QPoint ChartView::placeOf(QPointF value) const {
    return toWidget(ChartLayout(data_, panel()).placeOf(value)).toPoint();
}

const ChartData::Point* ChartView::pointNear(QPointF place) const {
    const ChartLayout layout(data_, panel());
    const ChartData::Point* nearest = nullptr;
    double least = 18;
    for (const ChartData::Series& series : data_.series) {
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            QPointF at = toWidget(layout.placeOf(series.points[index].at));
            // A step of the distance chart is a pair of points, and can be pointed at anywhere between.
            if (data_.kind == ChartKind::Distance && index % 2 == 1) {
                at.setX(std::max(toWidget(layout.placeOf(series.points[index - 1].at)).x(),
                                 std::min(place.x(), at.x())));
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

    return FigureView::event(event);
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
    update();
}

void ChartView::paintEvent(QPaintEvent* event) {
    FigureView::paintEvent(event);
    if (hasFocus() && cursor_) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(activeTheme()[Ink::Accent], 2));
        painter.drawEllipse(placeOf(stops()[*cursor_]->at), 11, 11);
    }
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    const ChartData::Point* point = pointNear(event->position());
    setCursor(point != nullptr && !point->witness.empty() ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), point != nullptr ? point->tip : QString(), this);
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (const ChartData::Point* point = pointNear(event->position());
        point != nullptr && !point->witness.empty() && event->button() == Qt::LeftButton) {
        emit witnessClicked(Witness(point->witness));
    } else {
        event->ignore();
    }
}

}  // namespace crclab
