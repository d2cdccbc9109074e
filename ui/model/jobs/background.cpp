#include "ui/model/jobs/background.h"

#include <QThread>
#if QT_CONFIG(thread)
#include <QThreadPool>
#endif

#include <algorithm>
#include <mutex>
#include <utility>

#include "ui/model/jobs/threadless_jobs.h"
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

#if QT_CONFIG(thread)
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
#endif

void runInBackground(std::function<void()> task, std::function<bool()> isWanted) {
    if (ThreadlessJobs* threadless = ThreadlessJobs::current()) {
        threadless->add(std::move(task), std::move(isWanted));
        return;
    }
#if QT_CONFIG(thread)
    jobThreads()->start(new Task(std::move(task)));
#endif
}

void sleepInBackground(std::chrono::milliseconds time) {
    if (ThreadlessJobs* threadless = ThreadlessJobs::current()) {
        threadless->suspend(time);
    } else {
        QThread::msleep(static_cast<unsigned long>(time.count()));
    }
}

void waitForJobs() {
#if QT_CONFIG(thread)
    jobThreads()->waitForDone();
    markHandOver();
#endif
}

}  // namespace crclab
