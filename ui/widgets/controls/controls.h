#pragma once

#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

/// Sets a property that the style sheet selects on.
void setStyleProperty(QWidget* widget, const char* name, const QVariant& value);

/// A new T, made from `arguments`, with an object name.
template <typename T>
T* named(const char* name, const auto&... arguments) {
    auto* widget = new T(arguments...);
    widget->setObjectName(name);
    return widget;
}

/// A label that never interprets its text as markup.
QLabel* makeLabel(const char* role = nullptr, const char* name = nullptr);
/// Like makeLabel(), but the text wraps.
QLabel* makeParagraph(const char* role = nullptr, const char* name = nullptr);

/// A tool tip that shows `text` as it is. Qt would take one that looks like HTML for HTML.
QString plainToolTip(const QString& text);

/// A small outlined button. A click does not take the focus, so the playback keys keep working.
/// `text`, if given, follows the language.
QToolButton* makeChip(const char* name, const TextGetter& text = {});
/// A chip that takes all the width it is offered.
QToolButton* makeWideChip(const char* name, const TextGetter& text = {});

/// Sets the accessible description if it has changed, and has a screen reader speak it if the widget has the
/// focus. A window's is spoken wherever the focus is, unless the user is typing.
void updateDescription(QWidget* widget, const QString& text);

/// Draws the focus frame of a custom-painted widget.
void paintFocusFrame(QPainter& painter, const QRectF& bounds);

}  // namespace crclab
