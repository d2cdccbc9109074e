#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <utility>

namespace crclab {

/// The result of a slow search, computed on first use by whichever thread needs it.
template <typename T>
class Pending {
public:
    using IsCancelled = std::function<bool()>;

    explicit Pending(std::function<T(const IsCancelled&)> search) : search_(std::move(search)) {}

    /// Null if the search was cancelled. The search holds no lock, so no thread waits for another.
    std::shared_ptr<const T> get(const IsCancelled& isCancelled = {}) {
        if (const std::scoped_lock lock(mutex_); found_) {
            return found_;
        }
        auto found = std::make_shared<const T>(search_(isCancelled));
        if (isCancelled && isCancelled()) {
            return nullptr;
        }
        const std::scoped_lock lock(mutex_);
        return found_ = std::move(found);
    }

private:
    std::function<T(const IsCancelled&)> search_;
    std::mutex mutex_;
    std::shared_ptr<const T> found_;
};

}  // namespace crclab
