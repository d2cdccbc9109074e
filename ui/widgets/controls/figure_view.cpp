#include "ui/widgets/controls/figure_view.h"

#include <QMouseEvent>
#include <QPaintEvent>

#include <cmath>
#include <utility>

#include "ui/render/drawing/changed_area.h"
#include "ui/render/drawing/painter.h"
#include "ui/widgets/controls/accessible_figure.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr int barThickness = 8;

void showRange(QScrollBar* bar, double whole, double start, double extent) {
    const QSignalBlocker blocker(bar);
    bar->setVisible(whole > extent + 1);
    bar->setRange(0, static_cast<int>(std::ceil(std::max(0.0, whole - extent))));
    bar->setPageStep(static_cast<int>(extent));
    if (!bar->isSliderDown()) {
        bar->setValue(static_cast<int>(start));
    }
}

}  // namespace

FigureView::FigureView(const char* key)
    : hBar_(new QScrollBar(Qt::Horizontal, this)), vBar_(new QScrollBar(Qt::Vertical, this)) {
    exposeFiguresToScreenReaders();
    setObjectName(key);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (QScrollBar* bar : {hBar_, vBar_}) {
        bar->setSingleStep(30);
        bar->setCursor(Qt::ArrowCursor);
        bar->hide();
    }
    connect(hBar_, &QScrollBar::valueChanged, this,
            [this](int left) { scrollTo({static_cast<double>(left), visible().top()}); });
    connect(vBar_, &QScrollBar::valueChanged, this, &FigureView::scrollDownTo);
    whenScaled(this, [this] {
        if (inline_) {
            setFixedHeight(qRound(inlineHeight_ * activeTextScale()));
        }
        hBar_->setGeometry(0, height() - barThickness, width() - barThickness, barThickness);
        vBar_->setGeometry(width() - barThickness, 0, barThickness, height() - barThickness);
        figure_.reset();
        refresh();
    });
}

void FigureView::setMaker(FigureMaker maker) {
    maker_ = std::move(maker);
    figure_.reset();
    refresh();
}

void FigureView::setMoment(Moment moment) {
    if (std::exchange(moment_, moment) == moment) {
        return;
    }
    scrolled_.reset();
    if (!isVisible() || visible() != shownPart_) {
        refresh();
        return;
    }
    // Most frames move only a few marks, so repaint only the changed area.
    Drawing next = drawing();
    const QRectF changed = changedArea(shown_, next);
    shown_ = std::move(next);
    awaitsPainting_ = true;
    shownTarget_ = highlighted();
    showScrollBars();
    if (!changed.isNull()) {
        update(QRectF(toWidget(changed.topLeft()), changed.size() * scale()).toAlignedRect());
    }
}

void FigureView::setPointed(std::optional<Target> target) {
    if (std::exchange(pointed_, target) != target) {
        update();
    }
}

void FigureView::setDimmed(bool dimmed) {
    if (std::exchange(dimmed_, dimmed) != dimmed) {
        update();
    }
}

void FigureView::makeInline(Ink background, double height) {
    setFocusPolicy(Qt::NoFocus);
    inline_ = true;
    zoomable_ = false;
    background_ = background;
    inlineHeight_ = height;
    setFixedHeight(qRound(height * activeTextScale()));
}

void FigureView::zoomBy(double factor) {
    zoomAbout(factor, rect().center());
    resetScroll();
}

void FigureView::zoomAbout(double factor, QPointF widgetPoint) {
    if (zoomable_ && maker_) {
        const QPointF fixed = toFigure(widgetPoint);
        zoom_ = std::clamp(zoom_ * factor, 0.3, 5.0);
        scrollTo(fixed - widgetPoint / scale());
    }
}

void FigureView::fit() {
    zoom_ = 1;
    resetScroll();
}

void FigureView::resetScroll() {
    scrolled_.reset();
    refresh();
}

void FigureView::reveal(Target target) {
    if (const auto bounds = maker_ ? figure()->boundsOf(target) : std::nullopt) {
        const QRectF view = visible();
        const bool isTall = figure()->size().height() > view.height() + 1;
        scrollTo({std::min(std::max(view.left(), bounds->right() - view.width()), bounds->left()),
                  isTall ? std::min(std::max(view.top(), bounds->bottom() - view.height()), bounds->top())
                         : view.top()});
    }
}

QSizeF FigureView::panel() const {
    figure();  // updates baseScale_
    return QSizeF(size()) / baseScale_;
}

double FigureView::scale() const {
    figure();  // updates baseScale_
    return baseScale_ * zoom_;
}

const Figure* FigureView::figure() const {
    const double plain = inline_ ? activeTextScale() : windowScale(this);
    if (!maker_ || (figure_ && laidOutFor_ == QSizeF(size()) / plain)) {
        return figure_.get();
    }
    laidOutFor_ = QSizeF(size()) / plain;
    // When presenting, use the largest scale at which the figure still suits the panel.
    for (int tenths = isPresenting(this) ? qRound(10 * maxPresentationScale) : 10; tenths >= 10; --tenths) {
        baseScale_ = plain * tenths / 10;
        figure_ = maker_(QSizeF(size()) / baseScale_);
        if (figure_->fitsWell(QSizeF(size()) / baseScale_)) {
            break;
        }
    }
    return figure_.get();
}

QRectF FigureView::visible() const {
    const Figure* laidOut = figure();
    const QSizeF view = QSizeF(size()) / (baseScale_ * zoom_);
    if (laidOut == nullptr) {
        return {{}, view};
    }
    return scrolled_ ? laidOut->viewAt(*scrolled_, view) : laidOut->viewAt(moment_, view);
}

Frame FigureView::frame() const {
    return {moment_, visible(), highlighted()};
}

Drawing FigureView::drawing() const {
    return figure() != nullptr ? figure()->draw(frame()) : Drawing();
}

QPointF FigureView::toWidget(QPointF figurePoint) const {
    return (figurePoint - visible().topLeft()) * scale();
}

QPointF FigureView::toFigure(QPointF widgetPoint) const {
    return visible().topLeft() + widgetPoint / scale();
}

std::optional<Target> FigureView::targetAt(QPointF widgetPoint) const {
    return dimmed_ ? std::nullopt : drawing().targetAt(toFigure(widgetPoint));
}

void FigureView::scrollTo(QPointF topLeft) {
    scrolled_ = topLeft;
    refresh();
}

void FigureView::scrollDownTo(double top) {
    const QRectF view = figure()->viewAt(QPointF(visible().left(), top), visible().size());
    scrollTo({figure()->leftFor(view.top(), view.size()).value_or(view.left()), view.top()});
}

void FigureView::refresh() {
    awaitsPainting_ = false;
    showScrollBars();
    update();
}

void FigureView::showScrollBars() {
    if (const Figure* laidOut = figure()) {
        const QRectF view = visible();
        showRange(hBar_, laidOut->size().width(), view.left(), view.width());
        showRange(vBar_, laidOut->size().height(), view.top(), view.height());
    }
}

void FigureView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    QColor paper = activeTheme()[background_];
    painter.fillRect(rect(), paper);
    if (!std::exchange(awaitsPainting_, false) || shownTarget_ != highlighted() || shownPart_ != visible()) {
        shown_ = drawing();
        shownPart_ = visible();
    }
    const QPointF origin = shownPart_.topLeft();
    const double zoomed = scale();
    if (const QRectF area = event->rect(); area == rect()) {
        paint(painter, shown_, activeTheme(), origin, zoomed);
    } else {
        paint(painter, marksIn(shown_, {origin + area.topLeft() / zoomed, area.size() / zoomed}),
              activeTheme(), origin, zoomed);
    }
    if (dimmed_) {
        paper.setAlphaF(0.68F);
        painter.fillRect(rect(), paper);
    }
    if (hasFocus() && hasFocusFrame()) {
        paintFocusFrame(painter, rect());
    }
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QRectF view = visible();
    if (maker_ && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        scrollDownTo(view.top() + (key == Qt::Key_Up ? -1 : 1) * view.height() / 5);
    } else if ((key == Qt::Key_Left || key == Qt::Key_Right) &&
               event->modifiers().testFlag(Qt::AltModifier)) {
        scrollTo(view.topLeft() + QPointF((key == Qt::Key_Left ? -1 : 1) * view.width() / 5, 0));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void FigureView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAbout(std::pow(1.15, event->angleDelta().y() / 120.0), event->position());
        return;
    }
    const QPointF travel =
        event->pixelDelta().isNull() ? QPointF(event->angleDelta()) * 0.6 : event->pixelDelta();
    const QRectF view = visible();
    if (vBar_->isHidden() || event->modifiers().testFlag(Qt::ShiftModifier) ||
        std::abs(travel.x()) > std::abs(travel.y())) {
        scrollTo(view.topLeft() - QPointF(travel.x() + travel.y(), 0));
    } else {
        scrollDownTo(view.top() - travel.y());
    }
}

void FigureView::press(Target target) {
    if (target.kind == Target::Kind::Bit) {
        emit bitClicked(target.index);
    } else if (target.isButton()) {
        emit wordClicked(target.index);
    } else {
        emit pressed(target);
    }
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        event->ignore();
        return;
    }
    const auto target = targetAt(event->position());
    if (target && target->kind == Target::Kind::Bit) {
        scrolled_ = visible().topLeft();  // the bit must stay under the pointer
        anchor_ = target->index;
        anchorY_ = event->position().y();
        emit bitClicked(target->index);
    } else if (target && isButton(*target)) {
        press(*target);
    } else {
        grabbed_ = toFigure(event->position());
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (grabbed_) {
        scrollTo(*grabbed_ - event->position() / scale());
        return;
    }
    // A drag stays on the line where it started, whatever the pointer's y.
    const auto target = targetAt({event->position().x(), anchor_ ? anchorY_ : event->position().y()});
    setCursor(target && isButton(*target) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (action_) {
        setToolTip(target ? plainToolTip(action_(*target)) : QString());
    }
    if (anchor_ && target && target->kind == Target::Kind::Bit && target != pointed_) {
        emit dragged(*anchor_, target->index);
    }
    emit pointed(target);
}

void FigureView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    grabbed_.reset();
    anchor_.reset();
}

void FigureView::leaveEvent(QEvent* /*event*/) {
    emit pointed(std::nullopt);
}

}  // namespace crclab
