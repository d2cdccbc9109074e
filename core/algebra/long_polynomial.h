#pragma once

#include <cstdint>
#include <vector>

#include "core/algebra/bits.h"

namespace crclab {

/// A polynomial over GF(2) of any degree, for Euclid's algorithm. Unlike Bits it has no leading zeros.
class LongPolynomial {
public:
    LongPolynomial() = default;
    explicit LongPolynomial(const Bits& bits);

    /// The degree plus one; 0 for zero.
    std::size_t length() const;
    bool isZero() const { return words_.empty(); }
    Bits bits() const;

    /// Adds value·x^power.
    void add(std::uint64_t value, std::size_t power);
    /// Adds other·x^power.
    void add(const LongPolynomial& other, std::size_t power = 0);
    /// Replaces this polynomial by its remainder modulo `divisor`, which is not zero.
    void reduceBy(const LongPolynomial& divisor);

    /// If either argument is zero, returns the other.
    friend LongPolynomial greatestCommonDivisor(LongPolynomial one, LongPolynomial other);

private:
    static constexpr std::size_t wordBits = 64;

    void trim();
    /// The 64 coefficients from x^power upwards.
    std::uint64_t wordAt(std::size_t power) const;
    /// Takes many steps of Euclid's algorithm at once. False if the lengths or the processor forbid it.
    static bool reduceTogether(LongPolynomial& one, LongPolynomial& other);

    std::vector<std::uint64_t> words_;  // bit i of word w is x^(64w + i)
};

/// The product, of many.size() + few.size() - 1 bits. Neither is empty; `few` should have fewer terms.
Bits productOf(const Bits& many, const Bits& few);

}  // namespace crclab
