#pragma once

#include <QEvent>
#include <QKeyEvent>
#include <QWidget>

#include <functional>

namespace crclab {

/// Runs `update` whenever `owner` receives an event of one of these types.
void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update);

/// Runs `update` now and whenever the language changes, for as long as `owner` lives.
void whenTranslated(QWidget* owner, std::function<void()> update);

/// Whether the key is Undo or Redo, which go to the lesson even from a field with its own history.
bool isHistoryKey(const QKeyEvent* event);

}  // namespace crclab
