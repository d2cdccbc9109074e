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

/// Adds a switch for each of `values`. The one that equals `current()` is checked.
void addChoices(QMenu* menu, const char* name, const auto& values, auto textOf, auto current, auto choose) {
    for (const auto value : values) {
        addSwitch(
            menu, name, [=] { return textOf(value); }, [=] { return current() == value; },
            [=] { choose(value); });
    }
}
/// Adds a checkable action to a menu that is refilled each time it opens.
QAction* addCheckable(QMenu* menu, const QString& text, bool checked, const std::function<void()>& run);
QMenu* addSubmenu(QMenu* menu, const TextGetter& title, const char* name = nullptr);

/// Leaves `action` out of `menu` whenever that opens while `matters` is false. Its shortcuts keep working.
void listOnlyIf(QMenu* menu, QAction* action, const std::function<bool()>& matters);
/// Escapes & and replaces tabs, so that a menu or a button shows the user's text literally.
QString menuText(QString text);

/// An entry's text with a note in the menu's right column, for which a narrow window has no room.
QString withSideNote(const QString& text, const QString& note);

/// The platform's bindings for `standard`, plus `extra` on every platform.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, QKeyCombination extra);

}  // namespace crclab
