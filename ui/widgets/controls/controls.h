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

/// A small outlined button. A click leaves the keyboard with the playback keys.
QToolButton* makeChip(const char* name);

/// Sets the accessible description, and lets a screen reader know only if it has changed.
void setSpokenDescription(QWidget* widget, const QString& text);

/// Shows that a widget which paints itself has the keyboard.
void paintFocusFrame(QPainter& painter, const QRectF& bounds);

}  // namespace crclab
