#pragma once

#include <cstdint>
#include <vector>

#include "core/algebra/bits.h"

namespace crclab {

/// The generators of all cyclic codes of one length: the divisors of x^n + 1.

inline constexpr std::size_t minCycleBits = 2;
inline constexpr std::size_t maxCycleBits = 255;

/// The irreducible factors of x^n + 1, smallest first and repeated by multiplicity.
std::vector<Bits> factorsOfCycle(std::size_t wordBits);

// Each function below takes the result of factorsOfCycle().

/// The number of divisors of x^n + 1, not counting 1 and x^n + 1 itself.
std::uint64_t countOfDivisors(const std::vector<Bits>& factors);
/// The first `maxCount` divisors other than 1 and x^n + 1, by degree and then by value.
std::vector<Bits> smallestDivisors(const std::vector<Bits>& factors, std::size_t maxCount);
/// Marks the factors of gcd(polynomial, x^n + 1). Of equal factors, the first ones are marked.
std::vector<bool> factorsIn(const std::vector<Bits>& factors, const Bits& polynomial);
Bits productOfChosen(const std::vector<Bits>& factors, const std::vector<bool>& chosen);

}  // namespace crclab
