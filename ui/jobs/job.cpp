#include "ui/jobs/job.h"

#include <QThread>

namespace crclab {

QThreadPool* jobThreads() {
    // A long search must not keep a preview or a save waiting, even on one processor.
    constexpr int minThreads = 6;
    static QThreadPool pool;
    pool.setMaxThreadCount(std::max(minThreads, QThread::idealThreadCount()));
    return &pool;
}

void waitForJobs() {
    jobThreads()->waitForDone();
}

}  // namespace crclab
