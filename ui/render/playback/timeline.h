#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace crclab {

/// The steps of an animation, counted from the start, 0.
struct Timeline {
    std::size_t last = 0;
    std::size_t lead = 0;    ///< the steps before the first clock
    std::size_t clocks = 0;  ///< the number of steps that are clocks
    std::size_t fill = 0;    ///< the first clocks, which have little to show and pass faster
    /// The steps where playback rests, in order; null means all. The first and last bound what is shown.
    std::shared_ptr<const std::vector<std::size_t>> stops{};
    /// Set for a program, whose "clocks" are the lines of its loop.
    std::size_t linesPerIteration = 0;
    std::size_t iterationsPerByte = 1;

    static Timeline ofSteps(std::size_t count) { return {count, 0, count}; }
    bool isProgram() const { return linesPerIteration > 0; }
    bool isClock(std::size_t step) const { return step > lead && step <= lead + clocks; }
    bool isFill(std::size_t step) const { return step > lead && step <= lead + fill; }

    std::size_t firstStop() const { return stops ? stops->front() : 0; }
    std::size_t lastStop() const { return stops ? stops->back() : last; }
    std::size_t stopCount() const { return stops ? stops->size() : last + 1; }
    std::size_t stopAt(std::size_t index) const { return stops ? (*stops)[index] : index; }
    /// The next or previous stop; the last or first stop if there is none.
    std::size_t stopAfter(std::size_t step) const {
        if (step >= lastStop()) {
            return lastStop();
        }
        return stops ? *std::ranges::upper_bound(*stops, step) : step + 1;
    }

    std::size_t stopBefore(std::size_t step) const {
        if (step <= firstStop()) {
            return firstStop();
        }
        return stops ? *(std::ranges::lower_bound(*stops, step) - 1) : step - 1;
    }
};

}  // namespace crclab
