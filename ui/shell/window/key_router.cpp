#include "ui/shell/window/key_router.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTabBar>

#include "ui/widgets/controls/events.h"

namespace crclab {

KeyRouter::KeyRouter(QWidget* home) : QObject(home), home_(home) {
    home->setFocusPolicy(Qt::ClickFocus);
    home->setFocus();
    qApp->installEventFilter(this);
}

bool KeyRouter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Shortcut) {
        finishTyping();
    }
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return false;
    }
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || widget == home_ || !home_->isAncestorOf(widget) || !widget->hasFocus() ||
        widget->objectName() == "blank" || widget->inherits("QMenuBar") ||
        widget->property("ownsKeys").toBool() || widget->window() != home_) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (qobject_cast<QAbstractSpinBox*>(widget) != nullptr && isHistoryKey(static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return true;
    }
    // In a field with no selection, leave the Copy key to the window.
    if (const auto* field = qobject_cast<QLineEdit*>(widget);
        field != nullptr && !field->hasSelectedText() &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride) {
        const bool own =
            (key == Qt::Key_Escape && widget != home_->focusProxy()) ||
            (key == Qt::Key_Space && qobject_cast<QAbstractButton*>(widget) != nullptr) ||
            ((key == Qt::Key_Left || key == Qt::Key_Right) && qobject_cast<QTabBar*>(widget) != nullptr);
        event->setAccepted(own);
        return own;
    }
    const bool entered = (key == Qt::Key_Return || key == Qt::Key_Enter) &&
                         qobject_cast<QLineEdit*>(widget) != nullptr &&
                         !widget->property("ownsEnter").toBool();
    if (auto* button = qobject_cast<QAbstractButton*>(widget);
        button != nullptr && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        button->click();
        return true;
    }
    if (key == Qt::Key_Escape || entered) {
        home_->setFocus();
        return true;
    }
    return false;
}

}  // namespace crclab
