#include "ui/widgets/controls/touch_scrolling.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSplitterHandle>
#include <QStyleHints>
#include <QTimer>

#include <cmath>

namespace crclab {
namespace {

/// The nearest scroll bar, of `widget` or around it, that can still move with a finger's `travel`.
QScrollBar* barToMove(QWidget* widget, Qt::Orientation orientation, double travel) {
    for (; widget != nullptr; widget = widget->isWindow() ? nullptr : widget->parentWidget()) {
        QList<QScrollBar*> bars = widget->findChildren<QScrollBar*>(Qt::FindDirectChildrenOnly);
        if (const auto* area = qobject_cast<QAbstractScrollArea*>(widget)) {
            bars = {area->horizontalScrollBar(), area->verticalScrollBar()};
        }
        for (QScrollBar* bar : bars) {
            if (bar->isVisible() && bar->orientation() == orientation &&
                bar->value() != (travel > 0 ? bar->minimum() : bar->maximum())) {
                return bar;
            }
        }
    }
    return nullptr;
}

/// Returns the part of `travel` that is left over.
double scrollBy(QWidget* widget, Qt::Orientation orientation, double travel) {
    QScrollBar* bar = barToMove(widget, orientation, travel);
    if (bar == nullptr) {
        return 0;
    }
    // A bar counts pixels, rows or a figure's units, but its page is always as long as the bar itself.
    const double unit =
        (orientation == Qt::Vertical ? bar->height() : bar->width()) / std::max(1.0, 1.0 * bar->pageStep());
    const auto steps = static_cast<int>(travel / unit);
    bar->setValue(bar->value() - steps);
    return travel - steps * unit;
}

/// A menu has no scroll bar, but a turn of the wheel moves it by a row.
double scrollMenuBy(QMenu* menu, double travel) {
    constexpr int rowHeight = 40;
    for (; std::abs(travel) >= rowHeight; travel -= std::copysign(rowHeight, travel)) {
        QWheelEvent turn({}, menu->mapToGlobal(QPointF()), {}, {0, travel > 0 ? 120 : -120}, {}, {},
                         Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(menu, &turn);
    }
    return travel;
}

}  // namespace

TouchScrolling::TouchScrolling(QObject* parent) : QObject(parent) {
    qApp->installEventFilter(this);
    longPress_.setSingleShot(true);
    longPress_.callOnTimeout(this, &TouchScrolling::openContextMenu);
}

bool TouchScrolling::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWindowType() || !event->isSinglePointEvent() || delivering_ ||
        static_cast<QPointerEvent*>(event)->deviceType() != QInputDevice::DeviceType::TouchScreen) {
        return false;
    }
    auto* window = static_cast<QWindow*>(watched);
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        return hold(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonDblClick:
        return held_ != nullptr;
    case QEvent::MouseMove:
        return held_ && follow(window, *static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        if (touched_ != nullptr && qobject_cast<QMenu*>(touched_) == nullptr) {
            QTimer::singleShot(0, touched_, [widget = touched_] {  // a lifted finger hovers over nothing
                widget->setAttribute(Qt::WA_UnderMouse, false);
                QEvent leave(QEvent::Leave);
                QCoreApplication::sendEvent(widget, &leave);
                widget->update();
            });
        }
        if (held_ && !dragging_) {
            deliverPress(window);
        }
        return std::exchange(held_, nullptr) != nullptr;
    default:
        return false;
    }
}

bool TouchScrolling::hold(const QMouseEvent& press) {
    held_.reset();
    touched_ = QApplication::widgetAt(press.globalPosition().toPoint());
    const auto* button = qobject_cast<QAbstractButton*>(touched_);
    if (qobject_cast<QAbstractSlider*>(touched_) != nullptr ||
        qobject_cast<QSplitterHandle*>(touched_) != nullptr || (button != nullptr && button->autoRepeat())) {
        return false;
    }
    held_ = std::make_unique<QMouseEvent>(QEvent::MouseButtonPress, press.position(), press.globalPosition(),
                                          Qt::LeftButton, Qt::LeftButton, press.modifiers(),
                                          press.pointingDevice());
    last_ = press.globalPosition();
    rest_ = {};
    dragging_ = false;
    longPress_.start(QGuiApplication::styleHints()->mousePressAndHoldInterval());
    return true;
}

bool TouchScrolling::follow(QWindow* window, const QMouseEvent& move) {
    constexpr double tapRadius = 12;
    const QPointF travel = move.globalPosition() - last_;
    if (!dragging_ && travel.manhattanLength() < tapRadius) {
        return true;
    }
    // Where nothing scrolls sideways, such a drag is the widget's own: a burst of errors, or a selection.
    if (!std::exchange(dragging_, true) && std::abs(travel.x()) > std::abs(travel.y()) &&
        barToMove(touched_, Qt::Horizontal, 1) == nullptr &&
        barToMove(touched_, Qt::Horizontal, -1) == nullptr) {
        deliverPress(window);
        return false;
    }
    last_ = move.globalPosition();
    scroll(rest_ + travel);
    return true;
}

void TouchScrolling::scroll(QPointF travel) {
    if (auto* menu = qobject_cast<QMenu*>(touched_)) {
        rest_ = {0, scrollMenuBy(menu, travel.y())};
    } else {
        rest_ = {scrollBy(touched_, Qt::Horizontal, travel.x()),
                 scrollBy(touched_, Qt::Vertical, travel.y())};
    }
}

void TouchScrolling::openContextMenu() {
    if (!held_ || dragging_ || touched_ == nullptr || QApplication::activePopupWidget() != nullptr) {
        return;
    }
    QContextMenuEvent event(QContextMenuEvent::Mouse, touched_->mapFromGlobal(last_.toPoint()),
                            last_.toPoint());
    QCoreApplication::sendEvent(touched_, &event);
    // Where there is no menu, a slow tap is still a tap.
    dragging_ = QApplication::activePopupWidget() != nullptr;
}

void TouchScrolling::deliverPress(QWindow* window) {
    const QScopedValueRollback delivering(delivering_, true);
    const QWidget* focused = QApplication::focusWidget();
    QCoreApplication::sendEvent(window, std::exchange(held_, nullptr).get());
    // A finger cannot select a number, so the first tap does.
    if (auto* number = qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget());
        number != nullptr && number != focused) {
        number->selectAll();
    }
}

}  // namespace crclab
