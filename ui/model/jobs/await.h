#pragma once

#include <QEventLoop>
#include <QTimer>

#include <chrono>
#include <future>
#include <memory>
#include <utility>

#include "ui/model/jobs/background.h"
#include "ui/model/jobs/threadless_jobs.h"

namespace crclab {

/// Runs `work` on a worker and returns its result, for reading or writing a file that the user waits for.
/// If that takes a while, the window goes on painting meanwhile, and the user's input is put off.
/// In a browser, files are in memory, and `work` is simply called.
template <typename Work>
auto awaitResult(Work work) {
    if (ThreadlessJobs::current() != nullptr) {
        return work();
    }
    constexpr std::chrono::milliseconds patience(20);
    const auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
    auto result = task->get_future();
    runInBackground([task] { (*task)(); });
    while (result.wait_for(patience) != std::future_status::ready) {
        QEventLoop loop;
        QTimer::singleShot(patience, &loop, &QEventLoop::quit);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    }
    return result.get();
}

}  // namespace crclab
