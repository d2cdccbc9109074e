#include "ui/model/jobs/job.h"

#include <QThread>

namespace crclab {

#ifdef __MINGW32__
namespace {

/// A compiled regular expression gives its thread a thread_local, which MinGW destroys after freeing it. A
/// worker that has used one can then fault as it ends. Qt reads this setting once, so it is set before
/// main().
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
