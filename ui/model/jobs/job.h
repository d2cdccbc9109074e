#pragma once

#include <QObject>

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "ui/model/jobs/background.h"
#include "ui/model/jobs/progress.h"

namespace crclab {

/// Carries news from one run of a job's work to the job, which may be on another thread or gone.
class JobChannel {
public:
    struct News {
        std::optional<int> percent;
        std::shared_ptr<const void> result;
        bool finished = false;
    };

    explicit JobChannel(QObject* job) : job_(job) {}

    /// Where there are no threads, this is also the point at which the window gets its turn.
    bool isCancelled() const;
    bool reportProgress(std::size_t done, std::size_t total);
    void deliver(std::shared_ptr<const void> result, bool finished);

    bool isOpen() const { return open_; }
    void close();
    News takeNews();

private:
    void wakeJob();

    std::mutex mutex_;
    QObject* job_;
    std::atomic<bool> open_ = true;
    News news_;
    int percent_ = 0;
    bool awake_ = false;  // the job has been told that there is news
};

/// Lets a job's worker report progress and results, and check for cancellation.
template <typename T>
class JobReporter {
public:
    explicit JobReporter(JobChannel& channel) : channel_(channel) {}

    bool isCancelled() const { return channel_.isCancelled(); }
    /// Delivers a partial result, which a later one replaces.
    void deliver(T result) const { channel_.deliver(std::make_shared<const T>(std::move(result)), false); }

    Progress progress() const {
        return [this](std::size_t done, std::size_t total) { return channel_.reportProgress(done, total); };
    }

private:
    JobChannel& channel_;
};

/// The part of Job that does not depend on its result, since a template cannot have signals.
class JobSignals : public QObject {
    Q_OBJECT

public:
    JobSignals() = default;
    JobSignals(const JobSignals&) = delete;
    JobSignals& operator=(const JobSignals&) = delete;
    ~JobSignals() override { cancel(); }

    void cancel();
    bool isRunning() const { return channel_ != nullptr; }

signals:
    void progressed(int percent);
    /// A new result is available, perhaps a partial one.
    void delivered();
    /// The final result is available.
    void finished();

protected:
    void run(std::function<std::shared_ptr<const void>(JobChannel&)> work);
    const void* latestResult() const { return result_.get(); }
    void customEvent(QEvent* event) override;

private:
    std::shared_ptr<JobChannel> channel_;
    std::shared_ptr<const void> result_;
};

/// Background work. No signal comes from work that was cancelled or replaced, or whose Job was destroyed. The
/// work is never waited for, so it must own copies of everything it uses. It must ask its reporter often
/// whether it is cancelled, and after a cancellation it may be run again: see ThreadlessJobs.
template <typename T>
class Job : public JobSignals {
public:
    void start(std::function<T(const JobReporter<T>&)> work) {
        run([work = std::move(work)](JobChannel& channel) {
            return std::make_shared<const T>(work(JobReporter<T>(channel)));
        });
    }

    /// The latest result. Call only after delivered() or finished().
    T result() const { return *static_cast<const T*>(latestResult()); }
};

}  // namespace crclab
