#pragma once

#include <QMenu>

#include <functional>

namespace crclab {

/// Produces a text in the active language.
using Phrase = std::function<QString()>;

QAction* addCommand(QMenu* menu, const char* name, const Phrase& text, const std::function<void()>& run,
                    const QList<QKeySequence>& keys = {});

/// An entry with a tick, which follows `isOn` each time the menu opens.
QAction* addSwitch(QMenu* menu, const char* name, const Phrase& text, const std::function<bool()>& isOn,
                   const std::function<void()>& run);

QMenu* addSubmenu(QMenu* menu, const Phrase& title);

/// The user's own words, made safe for a menu or a button, which would read & and tabs as marks.
QString menuText(QString text);

/// The standard keys, and one more that people try on every system.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, QKeyCombination extra);

}  // namespace crclab
