#include "ui/model/jobs/job.h"

#include <QCoreApplication>

#include <algorithm>
#include <cstdint>

#include "ui/model/jobs/threadless_jobs.h"

namespace crclab {

bool JobChannel::isCancelled() const {
    ThreadlessJobs* threadless = ThreadlessJobs::current();
    return (threadless != nullptr && !threadless->mayGoOn()) || !open_;
}

bool JobChannel::reportProgress(std::size_t done, std::size_t total) {
    constexpr std::uint64_t whole = 100;
    const auto percent = static_cast<int>(whole * std::min(done, total) / std::max<std::size_t>(total, 1));
    if (const std::scoped_lock lock(mutex_); percent > percent_) {
        news_.percent = percent_ = percent;
        wakeJob();
    }
    return !isCancelled();
}

void JobChannel::deliver(std::shared_ptr<const void> result, bool finished) {
    // What interrupted work returns is incomplete.
    if (const ThreadlessJobs* threadless = ThreadlessJobs::current();
        threadless != nullptr && threadless->isInterrupted()) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    news_.result = std::move(result);
    news_.finished = finished;
    wakeJob();
}

void JobChannel::wakeJob() {
    if (open_ && !std::exchange(awake_, true)) {
        QCoreApplication::postEvent(job_, new QEvent(QEvent::User));
    }
}

void JobChannel::close() {
    const std::scoped_lock lock(mutex_);
    open_ = false;
}

JobChannel::News JobChannel::takeNews() {
    const std::scoped_lock lock(mutex_);
    awake_ = false;
    return std::exchange(news_, {});
}

void JobSignals::run(std::function<std::shared_ptr<const void>(JobChannel&)> work) {
    cancel();
    channel_ = std::make_shared<JobChannel>(this);
    runInBackground(
        [channel = channel_, work = std::move(work)] {
            if (channel->isOpen()) {
                channel->deliver(work(*channel), true);
            }
        },
        [channel = channel_] { return channel->isOpen(); });
}

void JobSignals::cancel() {
    if (const std::shared_ptr<JobChannel> channel = std::exchange(channel_, nullptr)) {
        channel->close();
        if (ThreadlessJobs* threadless = ThreadlessJobs::current()) {
            threadless->dropUnwanted();
        }
    }
}

void JobSignals::customEvent(QEvent* /*event*/) {
    // Whoever receives a signal may cancel, restart or destroy the job, which closes this channel.
    const std::shared_ptr<JobChannel> channel = channel_;
    const JobChannel::News news = channel ? channel->takeNews() : JobChannel::News();
    if (news.percent) {
        emit progressed(*news.percent);
    }
    if (news.result && channel->isOpen()) {
        result_ = news.result;
        emit delivered();
    }
    if (news.finished && channel->isOpen()) {
        channel_.reset();
        emit finished();
    }
}

}  // namespace crclab
