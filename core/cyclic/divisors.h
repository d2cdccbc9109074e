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

// Each of these takes what factorsOfCycle() gives.

/// Without 1 and x^n + 1 itself.
std::uint64_t countOfDivisors(const std::vector<Bits>& factors);
/// The first `most` of those, by degree and then by value.
std::vector<Bits> smallestDivisors(const std::vector<Bits>& factors, std::size_t most);
/// Which factors make up what `polynomial` shares with x^n + 1. Of equal ones, the first are taken.
std::vector<bool> factorsIn(const std::vector<Bits>& factors, const Bits& polynomial);
Bits productOfChosen(const std::vector<Bits>& factors, const std::vector<bool>& chosen);

}  // namespace crclab
