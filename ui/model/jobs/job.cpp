#include "ui/model/jobs/job.h"

#include <QThread>

#include <mutex>
#include <utility>

#include "ui/model/language/language.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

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

namespace {

/// The pool orders a task after its start and before waitForJobs(), but with locks that ThreadSanitizer
/// cannot see. Taking this one at the same points shows it that order.
void markHandOver() {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
}

/// Lets the window go first when it shares a processor with jobs. On Linux, Qt's priorities have no effect,
/// but each thread has its own nice value.
void lowerThreadPriority() {
#ifdef Q_OS_LINUX
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, static_cast<id_t>(getpid())) + niceness);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

class Task : public QRunnable {
public:
    explicit Task(std::function<void()> work) : work_(std::move(work)) { markHandOver(); }

    void run() override {
        markHandOver();
        lowerThreadPriority();
        const ScopedLanguage fixed(language_);
        std::exchange(work_, {})();
        markHandOver();
    }

private:
    std::function<void()> work_;
    const Language& language_ = activeLanguage();
};

}  // namespace

QThreadPool* jobThreads() {
    // A long search must not keep a preview or a save waiting, even on one processor.
    constexpr int minThreads = 6;
    static QThreadPool pool;
    pool.setMaxThreadCount(std::max(minThreads, QThread::idealThreadCount()));
    return &pool;
}

void runInBackground(std::function<void()> task) {
    jobThreads()->start(new Task(std::move(task)));
}

void waitForJobs() {
    jobThreads()->waitForDone();
    markHandOver();
}

}  // namespace crclab
