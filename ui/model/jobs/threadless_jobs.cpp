#include "ui/model/jobs/threadless_jobs.h"

#include <QTimer>

#include <utility>

namespace crclab {
namespace {

ThreadlessJobs*& currentThreadlessJobs() {
    static ThreadlessJobs* jobs = nullptr;
    return jobs;
}

}  // namespace

ThreadlessJobs::ThreadlessJobs(std::chrono::milliseconds turn, std::optional<Coroutines> coroutines)
    : turn_(turn), coroutines_(std::move(coroutines)) {
    currentThreadlessJobs() = this;
}

ThreadlessJobs::~ThreadlessJobs() {
    currentThreadlessJobs() = nullptr;
}

ThreadlessJobs* ThreadlessJobs::current() {
    return currentThreadlessJobs();
}

void ThreadlessJobs::add(std::function<void()> task, std::function<bool()> isWanted) {
    const auto start = [this, added = Task{std::move(task), std::move(isWanted), &activeLanguage()}] {
        run(added, added.isWanted ? QDeadlineTimer(turn_) : QDeadlineTimer(QDeadlineTimer::Forever));
    };
    if (coroutines_) {
        coroutines_->start(start);
    } else {
        // Qt fires all due timers in one go, so a short delay lets the window be painted first.
        QTimer::singleShot(1, this, start);
    }
}

void ThreadlessJobs::run(const Task& task, QDeadlineTimer turnEnd) {
    turnEnd_ = turnEnd;
    {
        const ScopedLanguage fixed(*task.language);
        task.work();
    }
    turnEnd_.reset();
    if (std::exchange(interrupted_, false) && task.isWanted()) {
        postponed_.push_back(task);
        emit postponedChanged();
    }
}

bool ThreadlessJobs::mayGoOn() {
    if (turnEnd_ && turnEnd_->hasExpired()) {
        interrupted_ = !coroutines_;
        suspend({});
    }
    return !interrupted_;
}

void ThreadlessJobs::suspend(std::chrono::milliseconds time) {
    if (coroutines_ && std::exchange(turnEnd_, std::nullopt)) {
        const ScopedLanguage ofWindow(nullptr);
        coroutines_->suspend(time);
        turnEnd_ = QDeadlineTimer(turn_);
    }
}

void ThreadlessJobs::finishPostponed() {
    for (const Task& task : std::exchange(postponed_, {})) {
        run(task, QDeadlineTimer::Forever);
    }
    emit postponedChanged();
}

void ThreadlessJobs::dropUnwanted() {
    if (std::erase_if(postponed_, [](const Task& task) { return !task.isWanted(); }) > 0) {
        emit postponedChanged();
    }
}

}  // namespace crclab
