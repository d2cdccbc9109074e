#pragma once

#include <QDeadlineTimer>
#include <QObject>

#include <chrono>
#include <functional>
#include <optional>
#include <vector>

#include "ui/model/language/language.h"

namespace crclab {

/// Lets a function stop halfway and go on later, on the same thread.
struct Coroutines {
    /// Calls a function soon, on a stack of its own.
    std::function<void(std::function<void()>)> start;
    /// Inside such a function: lets everything else run, for at least this long.
    std::function<void(std::chrono::milliseconds)> suspend;
};

/// While it exists, background work runs on the window's thread, as it must in a browser. A task has one
/// turn at a time. With coroutines, it is suspended after each turn. Without them, a task that needs more
/// than one turn is interrupted and postponed, until the user agrees to wait for it.
class ThreadlessJobs : public QObject {
    Q_OBJECT

public:
    explicit ThreadlessJobs(std::chrono::milliseconds turn, std::optional<Coroutines> coroutines = {});
    ThreadlessJobs(const ThreadlessJobs&) = delete;
    ThreadlessJobs& operator=(const ThreadlessJobs&) = delete;
    ~ThreadlessJobs() override;

    /// Null where background work has threads.
    static ThreadlessJobs* current();

    /// A task without `isWanted` cannot be run again, so it is never interrupted.
    void add(std::function<void()> task, std::function<bool()> isWanted);
    /// For the running task to call often. False if it must return at once.
    bool mayGoOn();
    /// Whether mayGoOn() has told the running task to return.
    bool isInterrupted() const { return interrupted_; }
    /// Suspends the running task. Without coroutines it does nothing.
    void suspend(std::chrono::milliseconds time);

    bool hasPostponed() const { return !postponed_.empty(); }
    /// Runs the postponed tasks again, each to its end.
    void finishPostponed();
    void dropUnwanted();

signals:
    void postponedChanged();

private:
    struct Task {
        std::function<void()> work;
        std::function<bool()> isWanted;
        const Language* language;
    };

    void run(const Task& task, QDeadlineTimer turnEnd);

    std::chrono::milliseconds turn_;
    std::optional<Coroutines> coroutines_;
    std::optional<QDeadlineTimer> turnEnd_;  // set while a task runs
    bool interrupted_ = false;
    std::vector<Task> postponed_;
};

}  // namespace crclab
