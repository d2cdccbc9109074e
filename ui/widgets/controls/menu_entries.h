#pragma once

#include <QMenu>

#include <functional>

namespace crclab {

/// Produces a text in the active language.
using TextGetter = std::function<QString()>;

QAction* addCommand(QMenu* menu, const char* name, const TextGetter& text, const std::function<void()>& run,
                    const QList<QKeySequence>& keys = {});

/// Adds a checkable action, whose state is read from `isOn` each time the menu opens.
QAction* addSwitch(QMenu* menu, const char* name, const TextGetter& text, const std::function<bool()>& isOn,
                   const std::function<void()>& run);

QMenu* addSubmenu(QMenu* menu, const TextGetter& title);

/// Escapes & and replaces tabs, so that a menu or a button shows the user's text literally.
QString menuText(QString text);

/// The platform's bindings for `standard`, plus `extra` on every platform.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, QKeyCombination extra);

}  // namespace crclab
