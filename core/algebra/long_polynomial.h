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
    /// Leaves the remainder. `divisor` is not zero.
    void reduceBy(const LongPolynomial& divisor);

private:
    void trim();

    std::vector<std::uint64_t> words_;  // bit i of word w is x^(64w + i)
};

/// The other one, if either is zero.
LongPolynomial greatestCommonDivisor(LongPolynomial one, LongPolynomial other);

/// One bit shorter than the two together. Neither is empty, and `few` is the one with few terms.
Bits productOf(const Bits& many, const Bits& few);

}  // namespace crclab
