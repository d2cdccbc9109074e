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
    /// Exact, by weight from 0 (the empty error, 1 of it), as far as they were computed.
    std::vector<Integer> counts;
    /// For a short generator, how many words of the dual code have each weight. It makes probabilities exact.
    std::map<std::size_t, std::uint64_t> dual{};
    bool evenOnly = false;

    bool isComplete() const { return counts.size() > wordBits; }
    /// The logarithm of the count, or past `counts` of an estimate that takes remainders to be random.
    /// Nothing for a count of zero.
    std::optional<double> logCount(std::size_t weight) const;

    bool hasExactProbability() const { return isComplete() || !dual.empty(); }
    /// That a word is damaged and accepted, when each bit flips with probability `rate`, above 0 and below 1.
    double missProbability(double rate) const;
};

/// Every weight is exact up to 24 data bits, and up to 256 word bits with a degree of up to 20; such a
/// generator's first 32 at any length. Otherwise weights are counted while `budget` lasts. No error
/// lighter than `distance` is missed.
Weights missedWeights(const Algebra& algebra, std::size_t dataBits, std::size_t distance,
                      const Budget& budget);

/// The same for a generator of degree 20 or less, up to `heaviest` only.
Weights dualWeights(const Generator& generator, std::size_t dataBits, std::size_t heaviest);

/// Of all bursts of exactly `length` bits, anywhere in the word. `length` is at most the word's.
double missedBurstShare(const Algebra& algebra, std::size_t dataBits, std::size_t length);

}  // namespace crclab
