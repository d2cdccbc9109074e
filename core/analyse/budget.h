#pragma once

#include <functional>
#include <memory>
#include <utility>

namespace crclab {

/// Limits the work of a search. A search that runs out keeps what it has proved so far. Work is counted, not
/// timed, so a search stops at the same point on a slow or busy machine. Costs are given as the time that the
/// work takes on the machine of docs/performance.md.
class Budget {
public:
    static constexpr double defaultSeconds = 3;

    explicit Budget(double seconds = defaultSeconds, std::function<bool()> cancelled = {})
        : limit_(seconds * 1e9), cancelled_(std::move(cancelled)) {}

    /// Charges for the next piece of work. Returns false, charging nothing, if too little is left or the
    /// search has been cancelled.
    [[nodiscard]] bool spend(double nanoseconds) const {
        if (*spent_ + nanoseconds > limit_ || isCancelled()) {
            return false;
        }
        *spent_ += nanoseconds;
        return true;
    }

    bool isCancelled() const { return cancelled_ && cancelled_(); }

    /// A sub-budget with the fraction `part` of what is left. Its spending also counts against this one.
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
