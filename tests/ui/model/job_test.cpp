#include "ui/model/jobs/job.h"

#include <gtest/gtest.h>

#include <QSemaphore>
#include <QSet>
#include <QSignalSpy>
#include <QThread>

#include <atomic>

#include "tests/support/held_jobs.h"
#include "tests/support/waiting.h"
#include "ui/model/jobs/write_queue.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

TEST(Jobs, DeliverTheirProgressAndTheirLastResult) {
    Job<int> job;
    const QSignalSpy progressed(&job, &JobSignals::progressed);
    QSignalSpy finished(&job, &JobSignals::finished);
    job.start([](const JobReporter<int>& reporter) {
        reporter.deliver(1);
        reporter.progress()(4, 4);
        return 2;
    });
    EXPECT_TRUE(job.isRunning());
    ASSERT_TRUE(finished.wait(deadlineMilliseconds));
    EXPECT_EQ(job.result(), 2);
    EXPECT_EQ(progressed.last().first(), 100);
    EXPECT_FALSE(job.isRunning());
}

TEST(Jobs, DropAResultThatIsReadyButNoLongerWanted) {
    Job<int> job;
    QList<int> seen;
    QObject::connect(&job, &JobSignals::delivered, [&] { seen.append(job.result()); });
    QSignalSpy finished(&job, &JobSignals::finished);
    const auto runToItsEnd = [&job](int result) {
        job.start([result](const JobReporter<int>& /*reporter*/) { return result; });
        waitForJobs();
    };
    runToItsEnd(1);
    job.cancel();
    QCoreApplication::processEvents();
    runToItsEnd(2);
    runToItsEnd(3);
    ASSERT_TRUE(finished.wait(deadlineMilliseconds));
    EXPECT_EQ(seen, QList{3});
    EXPECT_EQ(finished.size(), 1);
}

TEST(Jobs, KeepTheirLanguageWhileTheWindowSwitches) {
    applyLanguage(*findLanguage("pl"));
    std::atomic<bool> switching = true;
    Job<QSet<QString>> job;
    job.start([&switching](const JobReporter<QSet<QString>>& /*reporter*/) {
        QSet<QString> written;
        do {
            written.insert(countOfBits(22) + ", " + activeLocale().toString(0.5));
        } while (switching);
        return written;
    });
    for (int round = 0; round < 10; ++round) {
        std::ranges::for_each(languages(), applyLanguage);
    }
    switching = false;
    ASSERT_TRUE(waitUntil([&job] { return !job.isRunning(); }));
    EXPECT_EQ(job.result(), QSet<QString>{"22 bity, 0,5"});
}

TEST(Jobs, TellTheirWorkWhenTheyAreGone) {
    QSemaphore started;
    QSemaphore gone;
    bool cancelled = false;
    {
        Job<int> job;
        job.start([&](const JobReporter<int>& reporter) {
            started.release();
            gone.acquire();
            cancelled = reporter.isCancelled() && !reporter.progress()(1, 2);
            return 0;
        });
        started.acquire();
    }
    gone.release();
    waitForJobs();
    EXPECT_TRUE(cancelled);
}

TEST(Jobs, OfTheWritesThatHaveNotBegunOnlyTheLastIsMade) {
    QList<int> written;
    WriteQueue queue;
    {
        const HeldJobs held;
        queue.runSoon([&written] { written.append(1); });
        queue.runNow([&written] { written.append(2); });
        queue.runSoon([&written] { written.append(3); });
        queue.runSoon([&written] { written.append(4); });
    }
    waitForJobs();
    EXPECT_EQ(written, (QList{2, 4}));
}

TEST(Jobs, LeaveQtsOwnThreadsFreeForPainting) {
    Job<bool> job;
    job.start([](const JobReporter<bool>& /*reporter*/) {
        return QThreadPool::globalInstance()->contains(QThread::currentThread());
    });
    ASSERT_TRUE(waitUntil([&job] { return !job.isRunning(); }));
    EXPECT_FALSE(job.result());
}

}  // namespace

}  // namespace crclab
