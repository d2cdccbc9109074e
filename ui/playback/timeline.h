#pragma once

#include <cstddef>

namespace crclab {

/// The steps of an animation, counted from the start, 0.
struct Timeline {
    std::size_t last = 0;
    std::size_t lead = 0;    ///< the steps before the first clock
    std::size_t clocks = 0;  ///< those that have a number of their own
    std::size_t fill = 0;    ///< the first clocks, which have little to show and pass faster

    static Timeline ofSteps(std::size_t count) { return {count, 0, count}; }
    bool isClock(std::size_t step) const { return step > lead && step <= lead + clocks; }
    bool isFill(std::size_t step) const { return step > lead && step <= lead + fill; }
};

}  // namespace crclab
