#pragma once

#include <cstddef>
#include <vector>

#include "core/analyse/analysis.h"
#include "core/circuit/parallel_circuit.h"

/// Decoding by the table of the syndromes of all errors of up to a few bits. The table is gone through, not
/// stored: that takes a few milliseconds at its limit.
namespace crclab {

inline constexpr std::size_t maxSyndromeRows = 1'000'000;

/// The number of errors of 1 to `maxFlips` bits, or a number above the limit.
std::size_t syndromeRows(std::size_t wordBits, std::size_t maxFlips);
/// The most flips whose table stays within the limit.
std::size_t maxCorrectedFlips(std::size_t wordBits);

/// The errors of exactly `weight` bits that leave `syndrome`, as long as the word. It stops at the second.
std::vector<Bits> errorsWithSyndrome(const BlockCode& code, const Bits& syndrome, std::size_t weight);

/// The minimum distance, with any parity bit. A quick search may give only a lower bound.
MinDistance minDistanceOf(const BlockCode& code);
/// t: a code of this distance corrects every error of up to that many bits.
constexpr std::size_t correctableFlips(std::size_t distance) {
    return (distance - 1) / 2;
}

}  // namespace crclab
