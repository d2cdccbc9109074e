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

protected:
    struct AppInstance {
        Lesson lesson{examples().front().scene};
        Settings settings;
        MainWindow window{lesson, settings};
    };

    template <typename List>
    auto anyOf(const List& list) {
        return list[static_cast<qsizetype>(random_.between(0, static_cast<std::size_t>(list.size()) - 1))];
    }

    virtual void actInWindow();
    /// Called before each action, with a description of it.
    virtual void announce(const QString& /*action*/) {}
    /// The time to leave to the program before the next action.
    virtual int pauseInMilliseconds() { return 0; }
    /// Called when the last action is done, to close the window and wait for its jobs.
    virtual void finish();
    /// One of the actions that a user can take: `roll` is below `userActions`.
    void actAsUser(std::size_t roll);

    static constexpr std::size_t userActions = 975;

    reference::Random random_;
    Scratch scratch_;
    std::unique_ptr<AppInstance> app_;

private:
    void reopen();
    void tick();
    void noteSituation();
    void actInDialog(QWidget* dialog);
    void pressAnyKey(QWidget* window);
    void clickAnywhere(QWidget* window);
    void typeAnything(QWidget* window);
    void runAnyCommand();
    void interruptAJob();
    void closeDuringExport();
    void checkLesson();

    QEventLoop loop_;
    std::vector<int> busyLevels_;  // the event loops in which an action has yet to return
    int left_ = 0;
    QMap<QString, int> seen_;
};

}  // namespace crclab
