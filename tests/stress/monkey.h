#pragma once

#include <QEventLoop>
#include <QMap>
#include <QThreadPool>

#include <memory>
#include <vector>

#include "tests/support/files.h"
#include "tests/support/reference.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/window/main_window.h"

namespace crclab {

/// Uses the real window at random. Each action comes from the event loop, so that it goes on inside the
/// menus and dialogs that run a loop of their own.
class Monkey : public QObject {
public:
    explicit Monkey(unsigned seed) : random_(seed) {}

    void run(int actions);
    /// How often each situation of interest occurred.
    const QMap<QString, int>& seen() const { return seen_; }

private:
    struct AppInstance {
        Lesson lesson{examples().front().scene};
        Settings settings;
        MainWindow window{lesson, settings};
    };

    template <typename List>
    auto anyOf(const List& list) {
        return list[static_cast<qsizetype>(random_.between(0, static_cast<std::size_t>(list.size()) - 1))];
    }

    void reopen();
    void tick();
    void noteSituation();
    void actInWindow();
    void actInDialog(QWidget* dialog);
    void pressAnyKey(QWidget* window);
    void clickAnywhere(QWidget* window);
    void typeAnything(QWidget* window);
    void runAnyCommand();
    void interruptAJob();
    void closeDuringExport();
    void checkLesson();

    reference::Random random_;
    Scratch scratch_;
    std::unique_ptr<AppInstance> app_;
    QEventLoop loop_;
    std::vector<int> busyLevels_;  // the event loops in which an action has yet to return
    int left_ = 0;
    QMap<QString, int> seen_;
};

}  // namespace crclab
