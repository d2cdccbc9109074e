#pragma once

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QTest>

#include "tests/support/files.h"
#include "tests/support/layout.h"
#include "tests/support/scenes.h"
#include "tests/support/waiting.h"
#include "ui/model/language/tr.h"
#include "ui/model/lesson/edits.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/input_field.h"

namespace crclab {

/// Blocks playback timers, so that an animation moves only when a test calls Playback::advance.
class StoppedClock : public QObject {
public:
    StoppedClock() { qApp->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override {
        return event->type() == QEvent::Timer && qobject_cast<Playback*>(watched->parent()) != nullptr;
    }
};

/// The real window, driven by mouse and key events that are delivered as the platform's are.
class Window : public ScratchTest {
protected:
    Window() {
        window.resize(1366, 768);
        window.show();
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window, deadlineMilliseconds));
    }

    template <typename T>
    T* find(const QString& name) {
        T* found = window.currentPage()->findChild<T*>(name);
        return found != nullptr ? found : window.findChild<T*>(name);
    }
    QString textOf(const QString& label) { return find<QLabel>(label)->text(); }
    QStringList linesIn(const QString& figure, std::optional<Ink> ink = {}) {
        return linesOf(find<FigureView>(figure)->drawing(), ink);
    }
    QString shown(const QString& figure) { return linesIn(figure).join('\n'); }
    Playback& playback() { return window.currentPage()->playback(); }

    void showPage(const QString& key) { lesson.setPage(pageNamed(key)); }
    /// Shows `scene` as the only scene of a new lesson.
    void show(const Scene& scene, const ViewState& viewState = {}) {
        window.scenes().open({{{}, scene, viewState}}, {});
    }

    /// Lets the layouts finish: a size change moves up one nested layout in each round of events.
    static void settle() {
        for (int round = 0; round < 10; ++round) {
            QCoreApplication::processEvents();
        }
    }
    /// Waits until the page's background work is done, laid out and painted.
    void waitUntilIdle() {
        EXPECT_TRUE(waitUntil([this] { return !window.currentPage()->isBusy(); }));
        settle();
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window.windowHandle(), key, modifiers);
        answerDialogs();
    }
    void pressEach(std::initializer_list<Qt::Key> keys) {
        for (const Qt::Key key : keys) {
            press(key);
        }
    }
    void pressTimes(Qt::Key key, int count) {
        for (int done = 0; done < count; ++done) {
            press(key);
        }
    }
    void write(const std::string& text) {
        for (const char character : text) {
            QTest::keyClick(window.windowHandle(), character);
        }
    }
    QPoint inWindow(const QWidget* widget, QPointF point) const {
        return widget->mapTo(&window, point).toPoint();
    }
    void click(const QWidget* widget, QPointF point) {
        QCoreApplication::processEvents();
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, inWindow(widget, point));
        answerDialogs();
    }
    void click(const QString& button) {
        click(find<QAbstractButton>(button), find<QAbstractButton>(button)->rect().center());
    }
    void drag(const QWidget* widget, QPointF from, QPointF to) {
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, inWindow(widget, from));
        QTest::mouseMove(window.windowHandle(), inWindow(widget, (from + to) / 2));
        QTest::mouseMove(window.windowHandle(), inWindow(widget, to));
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, inWindow(widget, to));
    }

    void typeInto(QLineEdit* edit, const QString& text) {
        settle();
        click(edit, edit->rect().center());
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Delete);
        write(text.toLatin1().toStdString());
    }
    void type(const QString& field, const QString& text) { typeInto(find<InputField>(field)->edit(), text); }

    static QPointF placeOf(const FigureView* view, Target target) {
        QCoreApplication::processEvents();
        for (const HitRegion& region : view->drawing().hitRegions) {
            if (region.target == target) {
                return view->toWidget(region.box.center());
            }
        }
        ADD_FAILURE() << "nothing to point at in " << view->objectName();
        return {};
    }
    void clickOn(const QString& figure, Target target) {
        click(find<FigureView>(figure), placeOf(find<FigureView>(figure), target));
    }
    void clickBit(const QString& figure, std::size_t index) { clickOn(figure, Target::bit(index)); }

    /// Opens a menu and takes the entry that starts with `text`. It uses a key, since with Qt 6.8 a synthetic
    /// click on a menu that has just opened does nothing.
    void choose(QMenu* menu, const QString& text) {
        menu->popup({});
        for (QAction* action : menu->actions()) {
            if (action->text().startsWith(text)) {
                menu->setActiveAction(action);
                QTest::keyClick(menu, Qt::Key_Return);
                window.activateWindow();  // as a window manager would
                QCoreApplication::processEvents();
                answerDialogs();
                return;
            }
        }
        menu->close();
        ADD_FAILURE() << "no menu entry " << text;
    }
    void choose(const QString& menu, const QString& text) { choose(window.findChild<QMenu*>(menu), text); }

    /// Runs `answer` on the next dialog of this type that opens, once the key or click that opened it is
    /// over.
    template <typename Dialog, typename Answer>
    void whenOpen(const Answer& answer) {
        answers.emplace_back([this, answer] {
            const QList<Dialog*> dialogs = window.findChildren<Dialog*>();
            const auto shown = std::ranges::find_if(dialogs, &QWidget::isVisible);
            if (shown != dialogs.end()) {
                answer(*shown);
            }
            return shown != dialogs.end();
        });
    }

    /// Answers the open dialog, and each that follows from it, as whenOpen() has planned.
    void answerDialogs() {
        for (std::function<bool()>& planned : answers) {
            const std::function<bool()> answer = std::exchange(planned, nullptr);
            if (answer && answer()) {
                window.activateWindow();  // as a window manager would
                QCoreApplication::processEvents();
                answerDialogs();
            } else {
                planned = answer;
            }
        }
    }

    void answerFileDialog(const QString& path) {
        whenOpen<QFileDialog>([path](QFileDialog* dialog) {
            auto* name = dialog->findChild<QLineEdit*>();
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        });
    }

    std::vector<std::function<bool()>> answers;
    StoppedClock stoppedClock;
    Lesson lesson{examples().front().scene};
    Settings settings;
    MainWindow window{lesson, settings};
};

}  // namespace crclab
