#include "ui/shell/browser/browser_window.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QPlainTextEdit>
#include <QTextEdit>
#include <QTimer>

#include "ui/model/browser/browser.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

template <typename Editor>
void clearSelection(QObject* object) {
    if (auto* editor = qobject_cast<Editor*>(object)) {
        if (QTextCursor cursor = editor->textCursor(); cursor.hasSelection()) {
            // Setting the cursor scrolls to it.
            const int top = editor->verticalScrollBar()->value();
            cursor.clearSelection();
            editor->setTextCursor(cursor);
            editor->verticalScrollBar()->setValue(top);
        }
    }
}

/// Dragging a scene or a selected text would start an event loop of its own. So no press finds a selection.
void preventDragging(MainWindow& window) {
    for (QAbstractItemView* view : window.findChildren<QAbstractItemView*>()) {
        view->setDragEnabled(false);
    }
    filterEvents(qApp, &window, [](QEvent* event) {
        const auto* press =
            event->type() == QEvent::MouseButtonPress ? static_cast<QMouseEvent*>(event) : nullptr;
        QWidget* pressed =
            press != nullptr && press->button() == Qt::LeftButton && press->modifiers() != Qt::ShiftModifier
                ? QApplication::widgetAt(press->globalPosition().toPoint())
                : nullptr;
        if (auto* label = qobject_cast<QLabel*>(pressed)) {
            label->setSelection(0, 0);
        } else if (pressed != nullptr) {
            clearSelection<QTextEdit>(pressed->parent());
            clearSelection<QPlainTextEdit>(pressed->parent());
        }
        return false;
    });
}

/// Enter closes a combo box's list before the key is delivered, and would then press the dialog's default
/// button.
void keepEnterInLists(MainWindow& window) {
    filterEvents(qApp, &window, [inList = std::make_shared<bool>(false)](const QEvent* event) {
        if (event->type() == QEvent::ShortcutOverride) {
            const QWidget* popup = QApplication::activePopupWidget();
            *inList = *inList || (popup != nullptr && popup->inherits("QComboBoxPrivateContainer"));
        }
        return event->type() == QEvent::KeyPress && std::exchange(*inList, false) &&
               QApplication::activePopupWidget() == nullptr;
    });
}

/// Qt activates a new dialog before its fields are visible, and so moves the focus away from the one that had
/// it.
void focusNewDialogs(MainWindow& window) {
    filterEvents(qApp, &window, [](const QEvent* event) {
        const QWidget* active =
            event->type() == QEvent::WindowActivate ? QApplication::activeWindow() : nullptr;
        if (QWidget* meant = active != nullptr ? active->focusWidget() : nullptr;
            meant != nullptr && !meant->isVisible()) {
            QTimer::singleShot(0, meant, [meant] {
                if (meant->isVisible()) {
                    meant->setFocus();
                }
            });
        }
        return false;
    });
}

void followTitle(MainWindow& window) {
    const auto show = [&window] {
        browser()->tell("setTitle",
                        {{"title", window.windowTitle()}, {"language", activeLocale().bcp47Name()}});
    };
    whenEvent(&window, {QEvent::WindowTitleChange, QEvent::LanguageChange}, show);
    show();
}

void followPresenting(MainWindow& window) {
    Lesson& lesson = window.lesson();
    QObject::connect(&lesson, &Lesson::viewChanged, &window,
                     [&lesson] { browser()->tell("setFullScreen", {{"on", lesson.view().presenting}}); });
    // The browser keeps Esc for itself while the page fills the screen.
    browser()->listen("leftFullScreen", &window, [&window](const QJsonObject& /*event*/) {
        if (window.lesson().view().presenting) {
            window.findChild<QAction*>("present")->trigger();
        }
    });
}

/// Qt would raise a phone's keyboard for every widget that takes the focus.
void followKeyboard(MainWindow& window) {
    const auto follow = [&window] {
        const QWidget* focused = QApplication::focusWidget();
        const bool wanted = focused != nullptr && focused->testAttribute(Qt::WA_InputMethodEnabled) &&
                            !window.keypad().serves(focused);
        browser()->tell("setKeyboard", {{"on", wanted}});
    };
    QObject::connect(qApp, &QApplication::focusChanged, &window, follow);
    QObject::connect(&window.keypad(), &Keypad::changed, &window, follow);
    // A field for a number keeps the focus after Enter, but the keyboard is no longer wanted until a tap.
    filterEvents(qApp, &window, [follow](const QEvent* event) {
        if (event->type() == QEvent::MouseButtonRelease) {
            follow();
        } else if (event->type() == QEvent::KeyRelease &&
                   static_cast<const QKeyEvent*>(event)->key() == Qt::Key_Return &&
                   qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget()) != nullptr) {
            browser()->tell("setKeyboard", {{"on", false}});
        }
        return false;
    });
}

}  // namespace

void showInBrowser(MainWindow& window) {
    preventDragging(window);
    keepEnterInLists(window);
    focusNewDialogs(window);
    avoidBrowserKeys(window);
    whenEvent(&window, {QEvent::Resize}, [&window] {
        QCoreApplication::setAttribute(Qt::AA_DontShowShortcutsInContextMenus, window.width() < minWideWidth);
    });
    followTitle(window);
    followPresenting(window);
    followKeyboard(window);
    mirrorTextInPage(window);
    fetchFontWhenNeeded(window);
    offerPostponedWork(window);
    browser()->listen("dropped", &window, [&window](const QJsonObject& event) {
        if (QApplication::activeModalWidget() == nullptr) {
            takeBrowserFile(&window, event,
                            [&window](const QString& path) { window.files().openDropped(path); });
        }
    });
    browser()->listen("notKept", &window, [&window](const QJsonObject& /*event*/) {
        window.notice().say(
            ShellTr::tr("This browser does not keep your work. Save it before you leave the page."));
    });
    browser()->listen("listControls", &window, [](const QJsonObject& /*event*/) {
        browser()->tell("noteControls", {{"controls", visibleControls()}});
    });
    window.setWindowFlag(Qt::FramelessWindowHint);
    window.showMaximized();
    window.activateWindow();
    window.setFocus();
}

}  // namespace crclab
