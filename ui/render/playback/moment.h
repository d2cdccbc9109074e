#pragma once

#include <algorithm>
#include <cstddef>

namespace crclab {

/// A point in an animation: how far through which step. Step 0 is the start and is always at rest.
struct Moment {
    std::size_t step = 0;
    double phase = 1;  ///< above 0; 1 is at rest after the step

    bool atRest() const { return phase >= 1; }
    /// How far the phase is from `from` to `to`, from 0 to 1.
    double linear(double from, double to) const { return std::clamp((phase - from) / (to - from), 0.0, 1.0); }
    /// The same with a gentle start and stop.
    double eased(double from, double to) const {
        const double part = linear(from, to);
        return part * part * (3 - 2 * part);
    }

    /// On a timeline of `last` steps that starts `lead` steps into this one.
    Moment within(std::size_t lead, std::size_t last) const {
        if (step <= lead) {
            return {};
        }
        return step - lead > last ? Moment{last} : Moment{step - lead, phase};
    }

    bool operator==(const Moment&) const = default;
};

}  // namespace crclab
