#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/algebra/generator.h"

namespace crclab {

/// Arithmetic modulo a generator of degree at most 64. Bit i of a value is x^i.
class SmallRing {
public:
    explicit SmallRing(const Generator& generator);

    std::size_t degree() const { return degree_; }
    std::uint64_t timesX(std::uint64_t value) const;
    std::uint64_t product(std::uint64_t one, std::uint64_t other) const;
    std::uint64_t powerOfX(std::size_t exponent) const;
    /// value / x^exponent. The generator has a constant term.
    std::uint64_t overPowerOfX(std::uint64_t value, std::size_t exponent) const;
    /// data·x^r mod G.
    std::uint64_t remainderOf(std::string_view data, bool lowBitFirst) const;

private:
    std::size_t degree_;
    std::uint64_t poly_;
    std::array<std::uint64_t, 256> table_{};  // entries are aligned to the top of the word
    std::array<unsigned char, 256> mirrored_{};
};

/// Equations "unknown·factor = value" in a ring, solved together bit by bit.
class RingEquations {
public:
    explicit RingEquations(const SmallRing& ring) : ring_(&ring) {}

    /// Adds an equation. Returns false, with nothing added, if it contradicts the others.
    bool add(std::uint64_t factor, std::uint64_t value);
    /// How many bits of the unknown the equations fix.
    std::size_t rank() const { return rank_; }
    /// A solution, with zeros for the bits that are not fixed.
    std::uint64_t solution() const;
    bool allows(std::uint64_t unknown) const;

private:
    const SmallRing* ring_;
    std::array<std::uint64_t, 64> rows_{};  // by highest bit: a mask of the unknown's bits whose XOR is known
    std::uint64_t sums_ = 0;                // bit i is the XOR for rows_[i]
    std::size_t rank_ = 0;
};

}  // namespace crclab
