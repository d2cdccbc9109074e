#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/algebra/factors.h"
#include "core/analyse/budget.h"

namespace crclab {

/// How many errors of each weight a code of one length misses.
struct Weights {
    std::size_t wordBits = 0;
    std::size_t checkBits = 0;
    /// Exact counts by weight, as far as they were computed. counts[0] is 1, for the empty error.
    std::vector<Integer> counts;
    /// The dual code's weight distribution, for a short generator only. Makes missProbability() exact.
    std::map<std::size_t, std::uint64_t> dual{};
    bool evenOnly = false;

    bool isComplete() const { return counts.size() > wordBits; }
    /// The logarithm of the count; beyond `counts`, of an estimate that assumes random remainders. Nothing
    /// for a count of zero.
    std::optional<double> logCount(std::size_t weight) const;

    bool hasExactProbability() const { return isComplete() || !dual.empty(); }
    /// The probability of an undetected error when each bit flips with probability 0 < `rate` < 1.
    double missProbability(double rate) const;
};

/// All weights are exact up to 24 data bits, or up to 256 word bits at a degree of up to 20. At such a degree
/// the first 32 are exact at any length. Otherwise weights are counted while `budget` lasts. `distance` is a
/// known lower bound on the weight of a missed error.
Weights missedWeights(const Algebra& algebra, std::size_t dataBits, std::size_t distance,
                      const Budget& budget);

inline constexpr std::size_t maxDualDegree = 20;

/// The missed errors up to `maxWeight`, counted from the dual code. The degree is at most maxDualDegree.
Weights dualWeights(const Generator& generator, std::size_t dataBits, std::size_t maxWeight);

/// The fraction missed of all bursts of exactly `length` bits. `length` is at most the word's length.
double missedBurstShare(const Algebra& algebra, std::size_t dataBits, std::size_t length);

}  // namespace crclab
