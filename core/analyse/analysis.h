#pragma once

#include <optional>

#include "core/analyse/distance.h"
#include "core/analyse/weights.h"

namespace crclab {

/// What is known of a generator at one length. It fills in from top to bottom.
struct Analysis {
    Generator generator;
    std::size_t dataBits;
    Algebra algebra;
    Profile profile{};
    std::optional<Weights> weights{};

    std::size_t wordBits() const { return dataBits + generator.degree(); }
    Distance distance() const { return distanceAt(algebra, profile, dataBits); }
};

/// The profile and the weights each get the usual budget.
Analysis analyse(const Generator& generator, std::size_t dataBits);

/// The distance at one length: exact where all weights can be counted, and otherwise as far as `budget`
/// lasts.
struct LeastWeight {
    std::size_t value;
    bool isExact;
};
LeastWeight leastWeightOf(const Generator& generator, std::size_t dataBits, const Budget& budget = Budget());

}  // namespace crclab
