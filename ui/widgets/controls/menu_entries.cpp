#include "ui/widgets/controls/menu_entries.h"

#include "ui/model/text/control_characters.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

QAction* addCommand(QMenu* menu, const char* name, const TextGetter& text, const std::function<void()>& run,
                    const QList<QKeySequence>& keys) {
    QAction* action = menu->addAction(QString());
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setMenuRole(QAction::NoRole);  // or macOS would guess one from its text, and move it
    QObject::connect(action, &QAction::triggered, action, run);
    whenTranslated(menu, [action, text] { action->setText(text()); });
    return action;
}

QAction* addSwitch(QMenu* menu, const char* name, const TextGetter& text, const std::function<bool()>& isOn,
                   const std::function<void()>& run) {
    QAction* action = addCommand(menu, name, text, run);
    action->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, action, [action, isOn] { action->setChecked(isOn()); });
    return action;
}

QAction* addCheckable(QMenu* menu, const QString& text, bool checked, const std::function<void()>& run) {
    QAction* action = menu->addAction(text, menu, run);
    action->setCheckable(true);
    action->setChecked(checked);
    return action;
}

QMenu* addSubmenu(QMenu* menu, const TextGetter& title, const char* name) {
    QMenu* submenu = menu->addMenu(QString());
    submenu->setObjectName(name);
    submenu->menuAction()->setMenuRole(QAction::NoRole);
    whenTranslated(submenu, [submenu, title] { submenu->setTitle(title()); });
    return submenu;
}

void listOnlyIf(QMenu* menu, QAction* action, const std::function<bool()>& matters) {
    // A hidden action has no shortcut, so it is hidden only while its menu is open.
    QObject::connect(menu, &QMenu::aboutToShow, action, [action, matters] { action->setVisible(matters()); });
    QObject::connect(menu, &QMenu::aboutToHide, action, [action] { action->setVisible(true); });
}

QString menuText(QString text) {
    return withVisibleControls(text.replace(u'&', QStringLiteral("&&")).replace(u'\t', u' '));
}

QString withSideNote(const QString& text, const QString& note) {
    return isNarrow() ? text : text + u'\t' + note;
}

QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, QKeyCombination extra) {
    QList<QKeySequence> keys = QKeySequence::keyBindings(standard);
    if (!keys.contains(QKeySequence(extra))) {
        keys.append(extra);
    }
    return keys;
}

}  // namespace crclab
