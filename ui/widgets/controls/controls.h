#pragma once

#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace crclab {

/// Sets a property that the style sheet selects on.
void setStyleProperty(QWidget* widget, const char* name, const QVariant& value);

template <typename T>
T* named(const char* name) {
    auto* widget = new T;
    widget->setObjectName(name);
    return widget;
}

/// A label that never interprets its text as markup.
QLabel* makeLabel(const char* role = nullptr);

/// A small outlined button. A click does not take the focus, so the playback keys keep working.
QToolButton* makeChip(const char* name);

/// Sets the accessible description only if it has changed, so a screen reader does not repeat it.
void updateDescription(QWidget* widget, const QString& text);

/// Draws the focus frame of a custom-painted widget.
void paintFocusFrame(QPainter& painter, const QRectF& bounds);

}  // namespace crclab
