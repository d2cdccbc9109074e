#pragma once

#include <chrono>
#include <functional>
#include <utility>

namespace crclab {

/// How long a search may go on. One that runs out keeps what it has proved so far.
class Budget {
public:
    static constexpr double usualSeconds = 3;

    explicit Budget(double seconds = usualSeconds, std::function<bool()> cancelled = {})
        : start_(Clock::now()), seconds_(seconds), cancelled_(std::move(cancelled)) {}

    double secondsLeft() const {
        return seconds_ - std::chrono::duration<double>(Clock::now() - start_).count();
    }
    bool isSpent() const { return secondsLeft() <= 0 || (cancelled_ && cancelled_()); }
    /// A part of what is left, starting now.
    Budget share(double part) const { return Budget(secondsLeft() * part, cancelled_); }

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point start_;
    double seconds_;
    std::function<bool()> cancelled_;
};

}  // namespace crclab
