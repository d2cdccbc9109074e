#pragma once

#include <functional>
#include <memory>
#include <utility>

namespace crclab {

/// How much work a search may do. One that runs out keeps what it has proved so far.
///
/// A search counts its work and never reads a clock, so it ends at the same place on a slow or busy machine.
/// Costs are given as the time that the work takes on the machine of docs/performance.md.
class Budget {
public:
    static constexpr double usualSeconds = 3;

    explicit Budget(double seconds = usualSeconds, std::function<bool()> cancelled = {})
        : limit_(seconds * 1e9), cancelled_(std::move(cancelled)) {}

    /// Pays for the next piece of work. False, with nothing paid, if too little is left or the search has
    /// been cancelled.
    [[nodiscard]] bool spend(double nanoseconds) const {
        if (*spent_ + nanoseconds > limit_ || isCancelled()) {
            return false;
        }
        *spent_ += nanoseconds;
        return true;
    }

    bool isCancelled() const { return cancelled_ && cancelled_(); }

    /// A part of what is left. Whatever the part pays is also taken from this budget.
    Budget share(double part) const {
        Budget shared = *this;
        shared.limit_ = *spent_ + (limit_ - *spent_) * part;
        return shared;
    }

private:
    std::shared_ptr<double> spent_ = std::make_shared<double>(0);
    double limit_;
    std::function<bool()> cancelled_;
};

}  // namespace crclab
