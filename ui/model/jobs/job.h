#pragma once

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

#include "ui/model/jobs/progress.h"

namespace crclab {

/// The jobs' own pool. The GUI thread waits on Qt's global pool when it scales or fills an image.
QThreadPool* jobThreads();

/// Runs `task` on another thread, in the language that is active now.
void runInBackground(std::function<void()> task);

/// Lets a job's worker report progress and results, and check for cancellation.
template <typename T>
class JobReporter {
public:
    explicit JobReporter(QPromise<T>& promise) : promise_(promise) {
        promise.setProgressRange(0, wholePercent);
    }

    bool isCancelled() const { return promise_.isCanceled(); }
    /// Delivers a partial result, which a later one replaces.
    void deliver(T result) const { promise_.addResult(std::move(result)); }

    Progress progress() const {
        return [this](std::size_t done, std::size_t total) {
            promise_.setProgressValue(
                static_cast<int>(wholePercent * std::min(done, total) / std::max<std::size_t>(total, 1)));
            return !isCancelled();
        };
    }

private:
    static constexpr int wholePercent = 100;

    QPromise<T>& promise_;
};

/// The non-template base of Job, since a template cannot have signals.
class JobSignals : public QObject {
    Q_OBJECT

signals:
    void progressed(int percent);
    /// A new result is available, perhaps a partial one.
    void delivered();
    /// The final result is available.
    void finished();
};

/// Background work. No signal comes from work that was cancelled or replaced, or whose Job was destroyed. The
/// work is never waited for, so it must own copies of everything it uses.
template <typename T>
class Job : public JobSignals {
public:
    Job() {
        connect(&watcher_, &QFutureWatcherBase::progressValueChanged, this, [this](int percent) {
            if (running_) {
                emit progressed(percent);
            }
        });
        connect(&watcher_, &QFutureWatcherBase::resultsReadyAt, this, [this] {
            if (running_) {
                emit delivered();
            }
        });
        connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
            if (std::exchange(running_, false)) {
                emit finished();
            }
        });
    }

    ~Job() override { cancel(); }

    void start(std::function<T(const JobReporter<T>&)> work) {
        cancel();
        running_ = true;
        const auto promise = std::make_shared<QPromise<T>>();
        promise->start();
        watcher_.setFuture(promise->future());
        runInBackground([promise, work = std::move(work)] {
            if (const JobReporter<T> reporter(*promise); !reporter.isCancelled()) {
                reporter.deliver(work(reporter));
            }
            promise->finish();
        });
    }

    void cancel() {
        if (std::exchange(running_, false)) {
            watcher_.cancel();
        }
    }

    bool isRunning() const { return running_; }
    /// The latest result. Call only after delivered() or finished().
    T result() const { return watcher_.resultAt(watcher_.future().resultCount() - 1); }

private:
    QFutureWatcher<T> watcher_;
    bool running_ = false;
};

/// Call after every Job is destroyed and before the application is: cancelled work may still use fonts.
void waitForJobs();

}  // namespace crclab
