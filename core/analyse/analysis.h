#pragma once

#include <optional>

#include "core/analyse/distance.h"
#include "core/analyse/weights.h"

namespace crclab {

/// What is known of a generator at one length. The members are computed in the order declared.
struct Analysis {
    Generator generator;
    std::size_t dataBits;
    Algebra algebra;
    Profile profile{};
    std::optional<Weights> weights{};

    std::size_t wordBits() const { return dataBits + generator.degree(); }
    Distance distance() const { return distanceAt(algebra, profile, dataBits); }
};

/// The profile and the weights each get a default Budget.
Analysis analyse(const Generator& generator, std::size_t dataBits);

/// The minimum distance at one length: exact if all weights can be counted, otherwise the best lower bound
/// that `budget` allows.
struct MinDistance {
    std::size_t value;
    bool isExact;
};
MinDistance minDistanceOf(const Generator& generator, std::size_t dataBits, const Budget& budget = Budget());

}  // namespace crclab
