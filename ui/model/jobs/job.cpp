#include "ui/model/jobs/job.h"

#include <QThread>

#include <atomic>

#include "ui/model/language/language.h"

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

class Task : public QRunnable {
public:
    explicit Task(std::function<void()> work) : work_(std::move(work)) { language_ = &activeLanguage(); }

    void run() override {
        const ScopedLanguage fixed(*language_);
        work_();
    }

private:
    std::function<void()> work_;
    // Stored last and loaded first, so that ThreadSanitizer sees the hand-over that happens inside Qt.
    std::atomic<const Language*> language_;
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
}

}  // namespace crclab
