#pragma once

#include <functional>
#include <vector>

#include "core/algebra/factors.h"
#include "core/analyse/budget.h"

namespace crclab {

/// The powers of an error that the generator misses, highest first.
using Witness = std::vector<Integer>;

struct ProfileStep {
    std::size_t distance = 3;
    Integer maxLength;  ///< the most data bits with at least this distance; a lower bound without a witness
    Witness witness{};  ///< a lighter missed error, which needs one more data bit

    bool isExact() const { return !witness.empty(); }
};

/// One step for each distance from 3 up to the generator's own weight.
using Profile = std::vector<ProfileStep>;

/// `progress` is called with the steps so far after each new one. The search uses at most 160 MB.
Profile distanceProfile(const Algebra& algebra, const Budget& budget,
                        const std::function<void(const Profile&)>& progress = {});

struct Distance {
    std::size_t value = 1;  ///< a lower bound if there is no witness
    Witness witness{};      ///< a missed error of weight `value`
};

/// `profile` may be incomplete.
Distance distanceAt(const Algebra& algebra, const Profile& profile, std::size_t dataBits);

/// The generator itself as a witness: the shortest error that it misses.
Witness generatorWitness(const Algebra& algebra);

}  // namespace crclab
