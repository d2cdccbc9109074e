#include "ui/widgets/controls/scaling.h"

#include <QCoreApplication>

#include <algorithm>
#include <utility>

#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr auto scaleChange = static_cast<QEvent::Type>(QEvent::User + 1);

}  // namespace

double windowScale(const QWidget* widget) {
    const QSize size = widget->window()->size();
    const double ratio = std::min(size.width() / 1366.0, size.height() / 768.0);
    // A presentation already fills the screen: ignore the text size, and shrink below 1366x768.
    return isPresenting(widget) ? std::max(ratio, 0.7) : std::clamp(ratio, 1.0, 4.0) * activeTextScale();
}

double sentenceScale(const QWidget* widget) {
    return windowScale(widget) * (isPresenting(widget) ? 1.45 : 1);
}

void whenScaled(QWidget* owner, std::function<void()> update) {
    whenEvent(owner, {QEvent::Resize, QEvent::Show, scaleChange}, std::move(update));
}

void rescale(QWidget* window) {
    QEvent event(scaleChange);
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        QCoreApplication::sendEvent(widget, &event);
    }
}

QWidget* asControl(QWidget* widget) {
    widget->setProperty("control", true);
    return widget;
}

void showOnlyFigures(QWidget* window, bool presenting) {
    window->setProperty("presenting", presenting);
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->property("control").toBool()) {
            widget->setVisible(!presenting);
        }
    }
    rescale(window);
}

bool isPresenting(const QWidget* widget) {
    return widget->window()->property("presenting").toBool();
}

}  // namespace crclab
