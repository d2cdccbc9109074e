#include "ui/model/jobs/threadless_jobs.h"

#include <gtest/gtest.h>

#include <QSignalSpy>
#include <QThread>

#include "tests/support/waiting.h"
#include "ui/model/jobs/job.h"
#include "ui/model/jobs/write_queue.h"

namespace crclab {
namespace {

using std::chrono::hours;
using std::chrono::milliseconds;

/// Counts to ten, or returns how far it came.
int countToTen(const JobReporter<int>& reporter) {
    int count = 0;
    while (count < 10 && reporter.progress()(count, 10)) {
        ++count;
    }
    return count;
}

TEST(Threadless, WorkRunsLaterOnTheWindowsThread) {
    const ThreadlessJobs jobs(hours(1));
    Job<QThread*> job;
    bool started = false;
    job.start([&started](const JobReporter<QThread*>& /*reporter*/) {
        started = true;
        return QThread::currentThread();
    });
    EXPECT_FALSE(started);
    ASSERT_TRUE(waitUntil([&job] { return !job.isRunning(); }));
    EXPECT_EQ(job.result(), QThread::currentThread());
    EXPECT_FALSE(jobs.hasPostponed());
}

TEST(Threadless, WorkBeyondItsTurnDeliversNothingUntilItIsFinished) {
    ThreadlessJobs jobs(milliseconds(0));
    Job<int> job;
    const QSignalSpy delivered(&job, &JobSignals::delivered);
    job.start(countToTen);
    ASSERT_TRUE(waitUntil([&jobs] { return jobs.hasPostponed(); }));
    QCoreApplication::processEvents();
    EXPECT_TRUE(job.isRunning());
    EXPECT_TRUE(delivered.isEmpty());
    jobs.finishPostponed();
    ASSERT_TRUE(waitUntil([&job] { return !job.isRunning(); }));
    EXPECT_EQ(job.result(), 10);
    EXPECT_FALSE(jobs.hasPostponed());
}

TEST(Threadless, PostponedWorkGoesWithItsJob) {
    const ThreadlessJobs jobs(milliseconds(0));
    Job<int> job;
    job.start(countToTen);
    ASSERT_TRUE(waitUntil([&jobs] { return jobs.hasPostponed(); }));
    job.cancel();
    EXPECT_FALSE(jobs.hasPostponed());
}

TEST(Threadless, AWriteIsMadeThoughItsTurnIsOver) {
    const ThreadlessJobs jobs(milliseconds(0));
    WriteQueue queue;
    int writes = 0;
    queue.runSoon([&writes] { ++writes; });
    ASSERT_TRUE(waitUntil([&writes] { return writes == 1; }));
    EXPECT_FALSE(jobs.hasPostponed());
}

/// Coroutines in which the window's events are handled in place of a suspension.
Coroutines coroutinesThatRun(const std::function<void()>& meanwhile) {
    return {[](const std::function<void()>& work) { QTimer::singleShot(0, work); },
            [meanwhile](milliseconds /*time*/) {
                QCoreApplication::processEvents();
                meanwhile();
            }};
}

TEST(Threadless, SuspendedWorkShowsProgressAndKeepsItsLanguage) {
    QStringList windowLanguages;
    const ThreadlessJobs jobs(milliseconds(0), coroutinesThatRun([&windowLanguages] {
                                  applyLanguage(*findLanguage("es"));
                                  windowLanguages.append(activeLanguage().code);
                              }));
    Job<QString> job;
    const QSignalSpy progressed(&job, &JobSignals::progressed);
    job.start([](const JobReporter<QString>& reporter) {
        const bool goesOn = reporter.progress()(1, 4) && reporter.progress()(2, 4);
        return QString(goesOn ? activeLanguage().code : "");
    });
    ASSERT_TRUE(waitUntil([&job] { return !job.isRunning(); }));
    EXPECT_EQ(job.result(), "en");
    EXPECT_EQ(windowLanguages, (QStringList{"es", "es"}));
    EXPECT_EQ(progressed, (QList<QVariantList>{{25}, {50}}));
}

TEST(Threadless, SuspendedWorkCanBeStopped) {
    Job<int> job;
    int suspensions = 0;
    std::optional<int> reached;
    const ThreadlessJobs jobs(milliseconds(0), coroutinesThatRun([&] {
                                  if (++suspensions == 4) {
                                      job.cancel();
                                  }
                              }));
    const QSignalSpy delivered(&job, &JobSignals::delivered);
    job.start([&reached](const JobReporter<int>& reporter) { return *(reached = countToTen(reporter)); });
    ASSERT_TRUE(waitUntil([&reached] { return reached.has_value(); }));
    QCoreApplication::processEvents();
    EXPECT_EQ(reached, 3);
    EXPECT_TRUE(delivered.isEmpty());
}

}  // namespace
}  // namespace crclab
