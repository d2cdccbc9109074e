#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>

#include "ui/model/jobs/background.h"

namespace crclab {

/// Runs the writes to one file, one at a time. Each write replaces any that has not begun.
class WriteQueue {
public:
    WriteQueue() = default;
    WriteQueue(const WriteQueue&) = delete;
    WriteQueue& operator=(const WriteQueue&) = delete;
    /// Waits for a write that is under way, so writes may use whatever outlives the queue.
    ~WriteQueue() {
        runNow([] {});
    }

    void runSoon(std::function<void()> write) {
        runInBackground([shared = shared_, turn = ++shared_->latest, write = std::move(write)] {
            if (const std::scoped_lock lock(shared->writing); turn == shared->latest) {
                write();
            }
        });
    }

    void runNow(const std::function<void()>& write) {
        ++shared_->latest;
        const std::scoped_lock lock(shared_->writing);
        write();
    }

private:
    struct Shared {
        std::mutex writing;
        std::atomic<unsigned> latest = 0;
    };

    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

}  // namespace crclab
