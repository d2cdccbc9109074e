#include "ui/widgets/controls/timeline_slider.h"

#include <QPainter>
#include <QStyle>

#include "ui/widgets/controls/style.h"

namespace crclab {

void TimelineSlider::setMarked(std::optional<std::pair<int, int>> part) {
    if (std::exchange(marked_, part) != part) {
        update();
    }
}

void TimelineSlider::paintEvent(QPaintEvent* event) {
    constexpr int handleWidth = 19;  // as in the style sheet
    if (marked_) {
        const auto placeOf = [this](int value) {
            return QStyle::sliderPositionFromValue(minimum(), maximum(), value, width() - handleWidth);
        };
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(activeTheme()[Ink::Generator], 1.5));
        painter.setBrush(activeTheme()[Ink::GeneratorTint]);
        painter.drawRoundedRect(QRectF(QPointF(placeOf(marked_->first) + 1, 1),
                                       QPointF(placeOf(marked_->second) + handleWidth - 1, height() - 1)),
                                6, 6);
    }
    QSlider::paintEvent(event);
}

}  // namespace crclab
