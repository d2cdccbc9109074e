#pragma once

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QTabBar>
#include <QTextDocument>

#include "tests/support/layout.h"
#include "ui/widgets/controls/figure_view.h"

namespace crclab {

inline QString pathOf(const QWidget* widget) {
    const QString own =
        widget->objectName().isEmpty() ? widget->metaObject()->className() : widget->objectName();
    return widget->isWindow() ? own : pathOf(widget->parentWidget()) + u'/' + own;
}

inline QList<QWidget*> shownIn(const QWidget* window) {
    QList<QWidget*> widgets = window->findChildren<QWidget*>();
    widgets.removeIf(
        [window](const QWidget* widget) { return !widget->isVisible() || widget->window() != window; });
    return widgets;
}

/// The widget's text if it is clipped or too small, or another description; empty if all of it can be read.
inline QString clippingOf(const QWidget* widget) {
    if (const auto* label = qobject_cast<const QLabel*>(widget);
        label != nullptr && !label->text().isEmpty()) {
        if (label->textFormat() == Qt::RichText) {
            QTextDocument document;
            document.setDocumentMargin(0);
            document.setDefaultFont(label->font());
            document.setHtml(label->text());
            document.setTextWidth(label->width());
            const bool fits = document.size().height() <= label->height() + 1 &&
                              document.idealWidth() <= label->width() + 1;
            return fits ? QString() : document.toPlainText();
        }
        const QRect room = label->contentsRect();
        const QRect needed =
            label->fontMetrics().boundingRect(room, label->wordWrap() ? Qt::TextWordWrap : 0, label->text());
        const bool tiny = label->font().pixelSize() < minFontSize;
        return tiny || needed.width() > room.width() + 1 || needed.height() > room.height() + 1
                   ? label->text()
                   : QString();
    }
    if (const auto* view = qobject_cast<const FigureView*>(widget)) {
        return QString::fromUtf8(isTidy(view->drawing(), view->frame().visible).message());
    }
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    const bool sized =
        (button != nullptr && !button->text().isEmpty() && button->minimumSize() != button->maximumSize()) ||
        qobject_cast<const QMenuBar*>(widget) != nullptr || qobject_cast<const QTabBar*>(widget) != nullptr;
    const QSize lacking = widget->sizeHint() - widget->size();
    if (sized && (lacking.width() > 1 || lacking.height() > 3)) {
        return button != nullptr ? button->text() : QStringLiteral("squeezed");
    }
    return {};
}

/// Lists the texts in the window that their widget or its parent clips. Scrolled content does not count.
inline QStringList clippedIn(const QWidget* window) {
    QStringList errors;
    for (const QWidget* widget : shownIn(window)) {
        const QWidget* parent = widget->parentWidget();
        const bool scrolls = qobject_cast<const QAbstractScrollArea*>(parent->parentWidget()) != nullptr;
        QString error = clippingOf(widget);
        if (error.isEmpty() && !scrolls && !widget->rect().isEmpty() &&
            !parent->rect().contains(widget->geometry())) {
            error = QStringLiteral("sticks out");
        }
        if (!error.isEmpty()) {
            errors.append(pathOf(widget) + ": " + error);
        }
    }
    return errors;
}

}  // namespace crclab
