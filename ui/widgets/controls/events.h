#pragma once

#include <QEvent>
#include <QKeyEvent>
#include <QWidget>

#include <functional>

namespace crclab {

/// Runs `update` after each event of these types that reaches `owner`.
void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update);

/// Runs `update` now and whenever the language changes, for as long as `owner` lives.
void whenTranslated(QWidget* owner, std::function<void()> update);

/// Undo and Redo belong to the lesson, also in a field that has a history of its own.
bool isHistoryKey(const QKeyEvent* event);

}  // namespace crclab
