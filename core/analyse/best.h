#pragma once

#include <functional>
#include <vector>

#include "core/algebra/generator.h"
#include "core/algebra/integer.h"

namespace crclab {

inline constexpr std::size_t maxRankedDegree = 12;

struct Ranked {
    Generator generator;
    std::size_t distance;
    Integer missedCount;  ///< the number of missed errors of weight `distance`
};

/// Every generator of this degree with a constant term, best first: by distance, then by fewer missed errors
/// of that weight. Empty if cancelled.
std::vector<Ranked> rankGenerators(std::size_t degree, std::size_t dataBits,
                                   const std::function<bool()>& cancelled = {});

/// The fewest check bits that correct one error: the least r with k + r <= 2^r - 1.
std::size_t leastDegreeToCorrect(std::size_t dataBits);

/// The first `limit` generators of that degree, by value, whose period is at least the word's length.
std::vector<Generator> generatorsThatCorrect(std::size_t dataBits, std::size_t limit);

}  // namespace crclab
