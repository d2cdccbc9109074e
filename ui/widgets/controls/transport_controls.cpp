#include "ui/widgets/controls/transport_controls.h"

#include <QAction>
#include <QPainter>
#include <QStyle>

#include <utility>

#include "ui/widgets/controls/style.h"

namespace crclab {

TransportButton::TransportButton(Symbol symbol, QAction* action) : symbol_(symbol) {
    setDefaultAction(action);
    setObjectName(action->objectName());
    setFixedSize(42, 42);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
}

void TransportButton::setSymbol(Symbol symbol) {
    if (std::exchange(symbol_, symbol) != symbol) {
        update();
    }
}

void TransportButton::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = activeTheme();
    const bool primary = symbol_ == Symbol::Play || symbol_ == Symbol::Pause;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());

    painter.setPen(hasFocus() ? QPen(theme[Ink::Text], 2) : QPen(Qt::NoPen));
    if (primary) {
        painter.setBrush(isEnabled() ? theme[Ink::Accent].darker(underMouse() ? 115 : 100)
                                     : theme[Ink::Line]);
    } else if (underMouse() && isEnabled()) {
        painter.setBrush(theme[Ink::AccentTint]);
    }
    painter.drawEllipse(QPointF(), 20, 20);
    if (primary && hasFocus()) {
        painter.setPen(QPen(theme[Ink::Paper], 2));
        painter.drawEllipse(QPointF(), 18, 18);
    }

    const QColor quiet = theme[isEnabled() ? Ink::Text : Ink::Line];
    const QColor ink = primary ? theme[Ink::Paper] : quiet;
    if (symbol_ == Symbol::First || symbol_ == Symbol::Back) {
        painter.scale(-1, 1);
    }
    painter.setPen(QPen(ink, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(ink);
    switch (symbol_) {
    case Symbol::Play:
        painter.drawPolygon(QPolygonF{{-4.5, -8}, {8.5, 0}, {-4.5, 8}});
        break;
    case Symbol::Pause:
        painter.drawRects(QList<QRectF>{{-6, -7, 3, 14}, {3, -7, 3, 14}});
        break;
    case Symbol::Back:
    case Symbol::Forward:
        painter.drawPolyline(QPolygonF{{-3.5, -7.5}, {4, 0}, {-3.5, 7.5}});
        break;
    case Symbol::First:
    case Symbol::Last:
        painter.drawPolygon(QPolygonF{{-6.5, -6.5}, {3, 0}, {-6.5, 6.5}});
        painter.drawLine(QPointF(7, -7), QPointF(7, 7));
        break;
    }
}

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
