#include <QAction>
#include <QMap>

#include "ui/shell/browser/browser_window.h"

namespace crclab {

void avoidBrowserKeys(QWidget& window) {
    const QMap<QKeySequence, QKeySequence> replacements{
        {Qt::Key_F5, Qt::Key_F9},
        {Qt::Key_F6, Qt::SHIFT | Qt::Key_F4},
        {Qt::Key_F7, Qt::Key_F4},
        {Qt::CTRL | Qt::Key_PageUp, Qt::SHIFT | Qt::Key_PageUp},
        {Qt::CTRL | Qt::Key_PageDown, Qt::SHIFT | Qt::Key_PageDown}};
    // resources/site/keys.js passes only these on to the program.
    const auto isFree = [](QKeyCombination keys) {
        const QList<Qt::Key> withControl{Qt::Key_C, Qt::Key_O, Qt::Key_S, Qt::Key_Y, Qt::Key_Z};
        if (keys.keyboardModifiers() == Qt::NoModifier) {
            return true;
        }
        return (keys.keyboardModifiers() == Qt::ControlModifier && withControl.contains(keys.key())) ||
               keys == (Qt::CTRL | Qt::SHIFT | Qt::Key_Z) || keys == (Qt::SHIFT | Qt::Key_F8);
    };
    for (QAction* action : window.findChildren<QAction*>()) {
        QList<QKeySequence> shortcuts;
        for (const QKeySequence& keys : action->shortcuts()) {
            if (replacements.contains(keys) || isFree(keys[0])) {
                shortcuts.append(replacements.value(keys, keys));
            }
        }
        action->setShortcuts(shortcuts);
    }
}

}  // namespace crclab
