#include "ui/widgets/controls/controls.h"

#include <QPen>
#include <QStyle>

#include "ui/widgets/controls/style.h"

namespace crclab {

void setStyleProperty(QWidget* widget, const char* name, const QVariant& value) {
    if (widget->property(name) == value) {
        return;
    }
    widget->setProperty(name, value);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QLabel* makeLabel(const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    return label;
}

QToolButton* makeChip(const char* name) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("role", "chip");
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    return button;
}

void updateDescription(QWidget* widget, const QString& text) {
    if (widget->accessibleDescription() != text) {
        widget->setAccessibleDescription(text);
    }
}

void paintFocusFrame(QPainter& painter, const QRectF& bounds) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(activeTheme()[Ink::Accent], 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(bounds.adjusted(1, 1, -1, -1), 6, 6);
}

}  // namespace crclab
