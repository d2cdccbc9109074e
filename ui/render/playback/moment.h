#pragma once

#include <algorithm>
#include <cstddef>

namespace crclab {

/// A point in an animation: a step, and the progress through it. Step 0 is the start, always at rest.
struct Moment {
    std::size_t step = 0;
    double phase = 1;  ///< above 0; 1 is at rest after the step

    bool atRest() const { return phase >= 1; }
    /// The phase's progress between `from` and `to`, clamped to [0, 1].
    double linear(double from, double to) const { return std::clamp((phase - from) / (to - from), 0.0, 1.0); }
    /// Like linear(), with smoothstep easing.
    double eased(double from, double to) const {
        const double part = linear(from, to);
        return part * part * (3 - 2 * part);
    }

    /// This moment on a nested timeline of `last` steps that starts after `lead` steps.
    Moment within(std::size_t lead, std::size_t last) const {
        if (step <= lead) {
            return {};
        }
        return step - lead > last ? Moment{last} : Moment{step - lead, phase};
    }

    bool operator==(const Moment&) const = default;
};

}  // namespace crclab
