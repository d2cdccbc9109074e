#include "ui/widgets/controls/controls.h"

#include <QPen>
#include <QStyle>

#include "ui/widgets/controls/announcements.h"
#include "ui/widgets/controls/events.h"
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

QLabel* makeLabel(const char* role, const char* name) {
    auto* label = named<QLabel>(name);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    return label;
}

QLabel* makeParagraph(const char* role, const char* name) {
    QLabel* label = makeLabel(role, name);
    label->setWordWrap(true);
    return label;
}

QString plainToolTip(const QString& text) {
    const bool mayBeMarkup = text.contains(u'<') || text.contains(u'&');
    return mayBeMarkup ? "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>" : text;
}

QToolButton* makeChip(const char* name, const TextGetter& text) {
    auto* button = named<QToolButton>(name);
    button->setProperty("role", "chip");
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    if (text) {
        whenTranslated(button, [button, text] { button->setText(text()); });
    }
    return button;
}

QToolButton* makeWideChip(const char* name, const TextGetter& text) {
    QToolButton* button = makeChip(name, text);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return button;
}

void updateDescription(QWidget* widget, const QString& text) {
    if (widget->accessibleDescription() == text) {
        return;
    }
    widget->setAccessibleDescription(text);
    const QWidget* focused = widget->focusWidget();
    const bool isTyping = focused != nullptr && focused->testAttribute(Qt::WA_InputMethodEnabled);
    if (widget->isWindow() ? !isTyping : widget->hasFocus()) {
        announceChange(widget, text);
    }
}

void paintFocusFrame(QPainter& painter, const QRectF& bounds) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(activeTheme()[Ink::Accent], 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(bounds.adjusted(1, 1, -1, -1), 6, 6);
}

}  // namespace crclab
