#pragma once

#include <QDialog>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QWidget>

#include <functional>

namespace crclab {

/// Runs `update` after each event of these types that reaches `owner`.
void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update);

/// Runs `update` now and whenever the language changes, for as long as `owner` lives.
void whenTranslated(QWidget* owner, std::function<void()> update);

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

/// Produces a text in the active language.
using Phrase = std::function<QString()>;

QAction* addCommand(QMenu* menu, const char* name, const Phrase& text, const std::function<void()>& run,
                    const QList<QKeySequence>& keys = {});

/// An entry with a tick, which follows `isOn` each time the menu opens.
QAction* addSwitch(QMenu* menu, const char* name, const Phrase& text, const std::function<bool()>& isOn,
                   const std::function<void()>& run);

QMenu* addSubmenu(QMenu* menu, const Phrase& title);

/// Sets the accessible description, and lets a screen reader know only if it has changed.
void setSpokenDescription(QWidget* widget, const QString& text);

/// Shows that a widget which paints itself has the keyboard.
void paintFocusFrame(QPainter& painter, const QRectF& bounds);

/// As near to `size` as the screen allows, with room for a title bar.
void resizeWithinScreen(QWidget* window, QSize size);

/// Opens a dialog over its window, and deletes it when it closes.
void openOnce(QDialog* dialog);

/// A message box that keeps its text plain.
void showError(QWidget* parent, const QString& message);

/// Asks for a file to save to, and makes sure of its extension. Empty if the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                       const QString& extension);

/// The user's own words, made safe for a menu or a button, which would read & and tabs as marks.
QString menuText(QString text);

}  // namespace crclab
