#include "ui/features/analyse/page/chart_view.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

#include <cmath>
#include <utility>

#include "ui/features/analyse/charts/chart_figure.h"
#include "ui/features/analyse/charts/zooming.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

bool isChartKey(const QKeyEvent& event) {
    static constexpr std::array keys{Qt::Key_Left, Qt::Key_Right, Qt::Key_Up,    Qt::Key_Down, Qt::Key_Home,
                                     Qt::Key_End,  Qt::Key_Plus,  Qt::Key_Equal, Qt::Key_Minus};
    return std::ranges::count(keys, event.key()) > 0 && !event.modifiers().testFlag(Qt::ControlModifier);
}

/// The axes to zoom or pan from `place`: only x below the plot, only y to its left, otherwise both.
Qt::Orientations axesAt(QPointF place, const QRectF& plot) {
    if (place.y() > plot.bottom()) {
        return Qt::Horizontal;
    }
    return place.x() < plot.left() ? Qt::Vertical : Qt::Horizontal | Qt::Vertical;
}

/// A box that is very flat or very narrow takes the whole of the other axis.
QRectF zoomBox(QPointF from, QPointF to, const QRectF& plot) {
    constexpr double minSide = 14;
    QRectF box = QRectF(from, to).normalized();
    if (box.height() < minSide && box.width() >= box.height()) {
        box = {box.left(), plot.top(), box.width(), plot.height()};
    } else if (box.width() < minSide) {
        box = {plot.left(), box.top(), plot.width(), box.height()};
    }
    return box & plot;
}

}  // namespace

ChartView::ChartView() : FigureView("chart") {
    claimKeys(this, isChartKey);
    setNamer([this](Target entry) {
        const ChartData::Series& series = data_.series.at(entry.index);
        return (series.hidden ? AnalyseTr::tr("Show %1", "a curve") : AnalyseTr::tr("Hide %1", "a curve"))
            .arg(series.name);
    });
    connect(this, &FigureView::pointed, this, [this](std::optional<Target> entry) {
        setToolTip(entry ? plainToolTip(nameOf(*entry)) : QString());
    });
}

void ChartView::present(ChartData chart) {
    cursor_.reset();
    data_ = std::move(chart);
    showData();
}

void ChartView::setView(const ChartZoom& zoom, const QList<int>& hidden) {
    data_.setView(zoom, hidden);
    if (cursor_ && data_.series[cursor_->series].hidden) {
        cursor_->point = nullptr;
    }
    showData();
}

void ChartView::showData() {
    setMaker([this](QSizeF room) { return makeChartFigure(data_, room); });
    emit viewChanged();
}

QPoint ChartView::placeOf(QPointF position) const {
    return toWidget(chartLayout().placeOf(position)).toPoint();
}

std::optional<ChartReadout> ChartView::readout() const {
    if (isDimmed() || (drag_ && drag_->hasMoved)) {
        return std::nullopt;
    }
    const ChartLayout chart = chartLayout();
    if (cursor_ && cursor_->point != nullptr && chart.x.contains(cursor_->point->at.x())) {
        return readoutAt(data_, chart, *cursor_->point);
    }
    if (pointer_ && chart.plot.adjusted(-6, -6, 6, 0).contains(*pointer_)) {
        return readoutNear(data_, chart, std::clamp(pointer_->x(), chart.plot.left(), chart.plot.right()));
    }
    return std::nullopt;
}

std::optional<ChartReadout::Row> ChartView::clickableRow() const {
    std::optional<ChartReadout::Row> nearest;
    double minDistance = 18;
    for (const ChartReadout::Row& row : readout().value_or(ChartReadout()).rows) {
        if (pointer_ && row.place && !row.witness.empty() &&
            QLineF(*row.place, *pointer_).length() < minDistance) {
            minDistance = QLineF(*row.place, *pointer_).length();
            nearest = row;
        }
    }
    return nearest;
}

void ChartView::zoomBy(double factor) {
    const bool hasCursor = cursor_ && cursor_->point != nullptr && chartLayout().shows(cursor_->point->at);
    zoomAbout(factor, hasCursor ? cursor_->point->at : pointNearestTheMiddle(data_),
              Qt::Horizontal | Qt::Vertical);
}

void ChartView::fit() {
    emit zoomChosen({});
}

void ChartView::zoomAbout(double factor, QPointF position, Qt::Orientations axes) {
    emit zoomChosen(zoomTo(data_,
                           scaledAbout(data_.x, axes.testFlag(Qt::Horizontal) ? factor : 1, position.x()),
                           scaledAbout(data_.y, axes.testFlag(Qt::Vertical) ? factor : 1, position.y())));
}

void ChartView::pan(QPointF shares) {
    emit zoomChosen(
        zoomTo(data_, movedBy(data_.x.shown(), shares.x()), movedBy(data_.y.shown(), shares.y())));
}

/// Moves the keyboard cursor through the points and then the legend entries, wrapping around.
void ChartView::moveCursor(int key) {
    std::vector<ChartStop> stops = stopsOf(data_);
    const std::size_t lastPoint = std::max<std::size_t>(stops.size(), 1) - 1;
    for (std::size_t index = 0;
         index < data_.series.size() && (data_.series.size() > 1 || data_.series[index].hidden); ++index) {
        stops.push_back({index, nullptr});
    }
    if (stops.empty()) {
        return;
    }
    const ChartLayout chart = chartLayout();
    auto found = cursor_ ? std::ranges::find(stops, *cursor_) : stops.end();
    if (key == Qt::Key_Home || key == Qt::Key_End) {
        cursor_ = stops[key == Qt::Key_End ? lastPoint : 0];
    } else if (found == stops.end()) {
        found = std::ranges::find_if(stops, [&chart](const ChartStop& stop) {
            return stop.point != nullptr && chart.shows(stop.point->at);
        });
        cursor_ = found != stops.end() ? *found : stops.front();
    } else {
        const auto index = static_cast<std::size_t>(found - stops.begin());
        cursor_ = stops[(index + (key == Qt::Key_Right ? 1 : stops.size() - 1)) % stops.size()];
    }

    if (const ChartData::Point* point = cursor_->point; point == nullptr) {
        updateDescription(this, nameOf(Target::word(cursor_->series)));
    } else {
        updateDescription(this, spokenText(readoutAt(data_, chart, *point), data_, cursor_->series));
        if (!chart.shows(point->at)) {
            emit zoomChosen(
                zoomTo(data_, movedToShow(chart.x, point->at.x()), movedToShow(chart.y, point->at.y())));
        }
    }
    update();
}

void ChartView::focusInEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason) {
        hasFocusFrame_ = event->reason() != Qt::MouseFocusReason;
    }
    update();
    emit viewChanged();
}

void ChartView::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason) {  // View → Zoom in uses the cursor
        cursor_.reset();
    }
    update();
    emit viewChanged();
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    constexpr double keyZoom = 1.4;
    constexpr double keyPan = 0.2;
    const int key = event->key();
    const bool isSideways = key == Qt::Key_Left || key == Qt::Key_Right;
    if (cursor_ && (key == Qt::Key_Return || key == Qt::Key_Enter) && !isDimmed()) {
        if (cursor_->point == nullptr) {
            const Target entry = Target::word(cursor_->series);
            press(entry);
            updateDescription(this, nameOf(entry));
        } else if (!cursor_->point->witness.empty()) {
            emit witnessClicked(Witness(cursor_->point->witness), data_.series[cursor_->series].generator);
        }
    } else if (!isChartKey(*event)) {
        event->ignore();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / keyZoom : keyZoom);
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        pan({0, key == Qt::Key_Up ? keyPan : -keyPan});
    } else if (isSideways && event->modifiers().testAnyFlags(Qt::AltModifier | Qt::ShiftModifier)) {
        pan({key == Qt::Key_Right ? keyPan : -keyPan, 0});
    } else {
        moveCursor(key);
    }
}

void ChartView::paintEvent(QPaintEvent* event) {
    FigureView::paintEvent(event);
    const ChartLayout chart = chartLayout();
    Drawing over;
    if (drag_ && drag_->hasMoved && !drag_->pans) {
        over.add(Shape{zoomBox(drag_->from, drag_->to, chart.plot), 0, Ink::None, Ink::Accent, 2});
    } else if (cursor_ && cursor_->point == nullptr) {
        over.add(Shape{chart.header.hitRegions[cursor_->series].box, 5, Ink::None, Ink::Accent, 2});
    }
    if (const auto values = readout()) {
        QPointF avoided = pointer_.value_or(chart.plot.center());
        for (const ChartReadout::Row& row : values->rows) {
            if (cursor_ && cursor_->point != nullptr && row.series == cursor_->series && row.place) {
                avoided = *row.place;
                over.add(Shape{boxAround(avoided, 22, 22), 11, Ink::None, Ink::Text, 2});
            }
        }
        over.append(drawingOf(*values, data_, chart, avoided), {}, {{}, chart.size});
    }
    QPainter painter(this);
    paint(painter, over, activeTheme(), toFigure({}), scale());
}

void ChartView::wheelEvent(QWheelEvent* event) {
    constexpr double notchZoom = 1.25;
    constexpr double notchPan = 0.1;
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y())) {
        pan({-notchPan * (notches.x() + notches.y()), 0});
        return;
    }
    const ChartLayout chart = chartLayout();
    const QPointF place = toFigure(event->position());
    zoomAbout(std::pow(notchZoom, notches.y()), chart.positionAt(place), axesAt(place, chart.plot));
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton) {
        event->ignore();
        return;
    }
    if (const auto entry = targetAt(event->position())) {
        press(*entry);
        setToolTip(plainToolTip(nameOf(*entry)));
        return;
    }
    if (!isPresenting(this)) {  // where the arrow keys turn the slides
        setFocus(Qt::MouseFocusReason);
        hasFocusFrame_ = false;  // even if Tab has given the focus already
        emit viewChanged();
    }
    cursor_.reset();
    pointer_ = toFigure(event->position());
    const ChartLayout chart = chartLayout();
    drag_ = {*pointer_, *pointer_, chart.x, chart.y,
             event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::ShiftModifier) ||
                 (isZoomed() && axesAt(*pointer_, chart.plot) != (Qt::Horizontal | Qt::Vertical))};
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = toFigure(event->position());
    const ChartLayout chart = chartLayout();
    const Qt::Orientations axes = axesAt(drag_ ? drag_->from : *pointer_, chart.plot);
    if (drag_) {
        drag_->to = *pointer_;
        const QPointF way = drag_->to - drag_->from;
        drag_->hasMoved =
            drag_->hasMoved || way.manhattanLength() * scale() >= QApplication::startDragDistance();
        if (drag_->hasMoved && drag_->pans) {
            setCursor(Qt::ClosedHandCursor);
            emit zoomChosen(zoomTo(
                data_, movedBy(drag_->x, axes.testFlag(Qt::Horizontal) ? -way.x() / chart.plot.width() : 0),
                movedBy(drag_->y, axes.testFlag(Qt::Vertical) ? way.y() / chart.plot.height() : 0)));
        }
    } else {
        if (chart.plot.contains(*pointer_)) {
            cursor_.reset();
        }
        FigureView::mouseMoveEvent(event);
        if (clickableRow()) {
            setCursor(Qt::PointingHandCursor);
        } else if (chart.plot.contains(*pointer_)) {
            setCursor(Qt::CrossCursor);
        } else if (isZoomed() && axes != (Qt::Horizontal | Qt::Vertical)) {
            setCursor(Qt::OpenHandCursor);
        }
    }
    update();
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    unsetCursor();
    update();
    if (!drag || drag->pans) {
        return;
    }
    const ChartLayout chart = chartLayout();
    if (const QRectF box = zoomBox(drag->from, toFigure(event->position()), chart.plot);
        drag->hasMoved && !box.isEmpty()) {
        const QPointF low = chart.positionAt(box.bottomLeft());
        const QPointF high = chart.positionAt(box.topRight());
        emit zoomChosen(zoomTo(data_, {low.x(), high.x()}, {low.y(), high.y()}));
    } else if (const auto row = clickableRow(); row && !drag->hasMoved) {
        emit witnessClicked(row->witness, data_.series[row->series].generator);
    }
}

void ChartView::leaveEvent(QEvent* event) {
    FigureView::leaveEvent(event);
    pointer_.reset();
    update();
}

}  // namespace crclab
