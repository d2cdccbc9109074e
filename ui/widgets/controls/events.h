#pragma once

#include <QEvent>
#include <QKeyEvent>
#include <QTimer>
#include <QWidget>

#include <functional>

namespace crclab {

/// A single-shot timer. start() also postpones a pending timeout.
class Delay : public QTimer {
public:
    Delay(int milliseconds, const std::function<void()>& run);

    void startIfIdle();
};

/// Passes each event of `watched` to `filter`, which returns true to consume it, while `owner` lives.
void filterEvents(QObject* watched, QObject* owner, std::function<bool(QEvent*)> filter);

/// Makes the keys for which `isOwn` holds reach the focused `widget`, and not a shortcut of the window.
void claimKeys(QWidget* widget, std::function<bool(const QKeyEvent&)> isOwn);

/// Runs `update` whenever `owner` receives an event of one of these types.
void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update);

/// Runs `update` now and whenever the language changes, for as long as `owner` lives.
void whenTranslated(QWidget* owner, std::function<void()> update);

/// Makes the focused field hand over what is still being typed, as it would on losing the focus.
void finishTyping();

/// Whether the key is Undo or Redo, which go to the lesson even from a field with its own history.
bool isHistoryKey(const QKeyEvent* event);

}  // namespace crclab
