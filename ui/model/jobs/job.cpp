#include "ui/model/jobs/job.h"

#include <QThread>

namespace crclab {

#ifdef __MINGW32__
namespace {

/// A JIT-compiled regular expression creates a thread_local that MinGW destroys after freeing it, so a worker
/// thread can crash on exit. Qt reads this variable once, so it is set before main().
void interpretRegularExpressions() {
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

}  // namespace

Q_CONSTRUCTOR_FUNCTION(interpretRegularExpressions)
#endif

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
