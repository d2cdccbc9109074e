#include "tests/stress/monkey.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QThread>

#include "tests/support/scenes.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/model/jobs/job.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/shell/resume/resume_file.h"
#include "ui/shell/window/example_choice.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {
namespace {

template <typename T>
QList<T*> usable(QWidget* window) {
    QList<T*> found = window->findChildren<T*>();
    found.removeIf([window](const T* widget) {
        return !widget->isVisible() || !widget->isEnabled() || widget->window() != window;
    });
    return found;
}

/// The widget's class, and its name or that of its nearest ancestor that has one.
QString nameOfWidget(const QWidget* widget) {
    const QWidget* holder = widget;
    while (holder->objectName().isEmpty() && holder->parentWidget() != nullptr) {
        holder = holder->parentWidget();
    }
    return QString::fromLatin1(widget->metaObject()->className()) + u' ' + holder->objectName();
}

}  // namespace

void Monkey::run(int actions) {
    left_ = actions;
    reopen();
    QTimer::singleShot(0, this, &Monkey::tick);
    loop_.exec();
    finish();
}

void Monkey::finish() {
    app_.reset();
    waitForJobs();
}

void Monkey::reopen() {
    app_.reset();
    app_ = std::make_unique<AppInstance>();
    app_->window.files().autosaveTo(scratch_.filePath("recovery"));
    app_->window.resize(1280, 720);
    app_->window.show();
}

void Monkey::tick() {
    QTimer::singleShot(pauseInMilliseconds(), this, &Monkey::tick);
    const int level = QThread::currentThread()->loopLevel();
    if (!busyLevels_.empty() && busyLevels_.back() == level) {
        return;  // QtTest is processing events in the middle of an action
    }
    QWidget* dialog = QApplication::activePopupWidget();
    dialog = dialog != nullptr ? dialog : QApplication::activeModalWidget();
    if (dialog == nullptr && !busyLevels_.empty()) {
        return;  // the dialog has closed, and its event loop is about to end
    }
    if (left_ <= 0 || testing::Test::HasFailure()) {
        if (dialog != nullptr) {
            dialog->close();
        } else {
            loop_.quit();
        }
        return;
    }
    if (auto* guide = app_->window.findChild<QDialog*>();
        dialog == nullptr && guide != nullptr && guide->isVisible()) {
        dialog = guide;
    }
    busyLevels_.push_back(level);
    --left_;
    if (dialog != nullptr) {
        actInDialog(dialog);
    } else {
        actInWindow();
    }
    busyLevels_.pop_back();
}

void Monkey::noteSituation() {
    const Lesson& lesson = app_->lesson;
    const QString page = app_->window.currentPage()->objectName();
    ++seen_[page];
    seen_[idOf(correctPartOf(lesson.view().part)).key()] += page == "correct" ? 1 : 0;
    seen_["in a preview"] += lesson.document().previews.empty() ? 0 : 1;
    seen_["lowest power first"] += lesson.scene().order == BitOrder::LowFirst ? 1 : 0;
    seen_["multiplying"] += lesson.scene().coding.product ? 1 : 0;
    seen_["from a preset"] += lesson.scene().coding.preset.isZero() ? 0 : 1;
}

void Monkey::actInWindow() {
    MainWindow& window = app_->window;
    window.show();
    window.activateWindow();
    noteSituation();
    ASSERT_EQ(window.currentPage()->objectName(), app_->lesson.page().key());
    const std::size_t roll = random_.between(0, 999);
    if (roll < userActions) {
        actAsUser(roll);
    } else if (roll < 985) {
        interruptAJob();
    } else if (roll < 989) {
        closeDuringExport();
    } else {
        checkLesson();
    }
}

void Monkey::actAsUser(std::size_t roll) {
    MainWindow& window = app_->window;
    if (roll < 370) {
        pressAnyKey(&window);
    } else if (roll < 620) {
        clickAnywhere(&window);
    } else if (roll < 700) {
        typeAnything(&window);
    } else if (roll < 740) {
        announce("play");
        window.currentPage()->playback().play();
        window.currentPage()->playback().advance(0.3);
        seen_["edit during playback"] += window.currentPage()->playback().isPlaying() ? 1 : 0;
        typeAnything(&window);
    } else if (roll < 840) {
        runAnyCommand();
    } else if (roll < 880) {
        const QString page = anyOf(pageKeys());
        announce("turn to " + page);
        app_->lesson.setPage(pageNamed(page));
    } else if (roll < 910) {
        announce("open an example");
        const std::vector<SavedScene> all = examples();
        showExample(app_->lesson, window.scenes(), all[random_.between(0, all.size() - 1)]);
    } else if (roll < 965) {
        announce("advance the animation");
        window.currentPage()->playback().advance(static_cast<double>(random_.between(1, 100)) / 50);
    } else {
        announce("resize");
        window.resize(anyOf(QList<QSize>{{940, 480}, {1280, 720}, {1366, 768}, {1000, 900}, {360, 640}}));
    }
}

void Monkey::actInDialog(QWidget* dialog) {
    ++seen_["in a dialog or menu"];
    announce("answer " + nameOfWidget(dialog));
    const std::size_t roll = random_.between(0, 9);
    // Random keys could delete files in a file dialog, so it only gets a name in the scratch folder.
    if (auto* files = qobject_cast<QFileDialog*>(dialog); files != nullptr && roll < 7) {
        auto* name = files->findChild<QLineEdit*>();
        name->setText(scratch_.filePath(anyOf(QStringList{"one.crclab", "two.crclab", "missing/three"})));
        QTest::keyClick(name, Qt::Key_Return);
    } else if (roll >= 7 || qobject_cast<QFileDialog*>(dialog->parentWidget()) != nullptr) {
        const QList<QPushButton*> buttons = usable<QPushButton>(dialog);
        if (roll < 7 && !buttons.isEmpty()) {
            anyOf(buttons)->click();
        } else {
            dialog->close();
        }
    } else if (roll < 3) {
        pressAnyKey(dialog);
    } else if (roll < 6) {
        clickAnywhere(dialog);
    } else {
        typeAnything(dialog);
    }
}

void Monkey::pressAnyKey(QWidget* window) {
    using namespace Qt;
    static const QList<Key> keys{Key_0,      Key_1,        Key_0,      Key_1,     Key_Return, Key_Return,
                                 Key_Space,  Key_Left,     Key_Right,  Key_Right, Key_Up,     Key_Down,
                                 Key_Home,   Key_End,      Key_Tab,    Key_Tab,   Key_Escape, Key_Backspace,
                                 Key_Delete, Key_PageDown, Key_PageUp, Key_F2,    Key_F6,     Key_F7,
                                 Key_F8,     Key_F8,       Key_P,      Key_X,     Key_Z};
    const Key key = anyOf(keys);
    const auto modifier = anyOf(
        QList{NoModifier, NoModifier, NoModifier, NoModifier, NoModifier, ShiftModifier, ControlModifier});
    announce("press " + QKeySequence(QKeyCombination(modifier, key)).toString());
    QTest::keyClick(window->windowHandle(), key, modifier);
}

void Monkey::clickAnywhere(QWidget* window) {
    QList<QWidget*> widgets = usable<QWidget>(window);
    widgets.removeIf([](const QWidget* widget) {
        return widget->focusPolicy() == Qt::NoFocus || widget->rect().isEmpty();
    });
    const QWidget* widget = widgets.isEmpty() ? window : anyOf(widgets);
    const auto x = static_cast<double>(random_.between(0, widget->width() - 1));
    QPointF place(x, static_cast<double>(random_.between(0, widget->height() - 1)));
    if (const auto* view = qobject_cast<const FigureView*>(widget)) {
        const std::vector<HitRegion> hitRegions = view->drawing().hitRegions;
        place = hitRegions.empty()
                    ? place
                    : view->toWidget(hitRegions[random_.between(0, hitRegions.size() - 1)].box.center());
    }
    announce("click " + nameOfWidget(widget));
    const QPointer<QWindow> handle = window->windowHandle();
    const QPoint start = widget->mapTo(window, place).toPoint();
    const QPoint end = start + QPoint(anyOf(QList{0, 0, 0, 70, -70}), 0);
    QTest::mousePress(handle, Qt::LeftButton, {}, start);
    if (!handle.isNull() && end != start) {
        QTest::mouseMove(handle, end);
    }
    if (!handle.isNull()) {
        QTest::mouseRelease(handle, Qt::LeftButton, {}, end);
    }
}

void Monkey::typeAnything(QWidget* window) {
    const QList<QLineEdit*> fields = usable<QLineEdit>(window);
    if (fields.isEmpty()) {
        return;
    }
    const QString bits =
        QString::fromStdString(random_.generator(anyOf(QList<std::size_t>{1, 3, 4, 5, 8, 16, 33, 70, 140})));
    QLineEdit* field = anyOf(fields);
    announce("type into " + nameOfWidget(field));
    field->setFocus();
    field->selectAll();
    field->insert(anyOf(QStringList{bits, bits, bits, bits, "0", "1010", "x^5+x^2+1", "CRC-16/MODBUS",
                                    "CRC-5/USB", "0x13", "3C 28", "[10, 20]", "M=1101, G=101", "CCITT",
                                    "S2-7", "R1-3", "", "<b>ż校&%1"}));
}

void Monkey::runAnyCommand() {
    QList<QAction*> actions;
    for (QMenu* menu : app_->window.findChild<QMenuBar*>()->findChildren<QMenu*>()) {
        actions += menu->actions();
    }
    QAction* action = anyOf(actions);
    if (action->isEnabled() && action->menu() == nullptr) {
        announce("choose " + action->text());
        action->trigger();
    }
}

void Monkey::interruptAJob() {
    MainWindow& window = app_->window;
    setGenerator(app_->lesson, QString::fromStdString(random_.generator(31) + '1'));
    app_->lesson.setPage(pageNamed("analyse"));
    const bool busy = window.currentPage()->isBusy();
    if (random_.between(0, 1) == 0) {
        seen_["page switched during a job"] += busy ? 1 : 0;
        app_->lesson.setPage(pageNamed("send"));
    } else {
        seen_["language switched during a job"] += busy ? 1 : 0;
        applyLanguage(languages()[random_.between(0, languages().size() - 1)]);
    }
}

void Monkey::closeDuringExport() {
    MainWindow& window = app_->window;
    showExample(app_->lesson, window.scenes(), examples().front());
    auto* dialog = new ExportDialog(window.currentPage()->exportSources({}), 0, {}, &window);
    dialog->show();
    auto* format = dialog->findChild<QComboBox*>("exportFormat");
    format->setCurrentIndex(format->findText(nameOf(anyOf(QList{ExportFormat::Gif, ExportFormat::Slides}))));
    const QString path = scratch_.write("kept.gif", "earlier");
    dialog->start(path);
    reopen();
    EXPECT_EQ(contentsOf(path), "earlier");
    ++seen_["closed during an export"];
}

void Monkey::checkLesson() {
    const std::vector<SavedScene> scenes = app_->window.scenes().scenes();
    const auto again = lessonFormat().readText(*lessonFormat().text(scenes));
    ASSERT_TRUE(again) << again.failure().message;
    EXPECT_TRUE(*again == scenes) << lessonFormat().text(scenes)->toStdString();
    const auto resumed =
        readResume(scratch_.write("resume.json", resumeText({}, app_->window.attempts(), lessonFormat())),
                   lessonFormat());
    EXPECT_TRUE(resumed) << resumed.failure().message;
    const Trace& sender = *app_->lesson.sending();
    EXPECT_EQ(sender.division().remainder().digits(),
              reference::remainder(sender.division().dividend().digits(),
                                   sender.division().generator().bits().digits()));
}

}  // namespace crclab
