#pragma once

#include <bitset>
#include <cstddef>

#include "core/algebra/bits.h"
#include "core/bounds.h"
#include "core/result.h"

namespace crclab {

/// A polynomial below the generator's degree, in a fixed size for inner loops. Bit i is x^i.
using Residue = std::bitset<maxDegree>;

/// The low `size` bits of `residue`.
Bits toBits(const Residue& residue, std::size_t size);

/// `bits` has at most maxDegree bits.
Residue toResidue(const Bits& bits);

/// A divisor of degree 1 to maxDegree, with or without a constant term.
class Generator {
public:
    /// `bits` includes the top term, so it starts with 1.
    static Result<Generator> fromBits(Bits bits);
    /// `poly` lacks the top term, and has 1 to maxDegree bits.
    static Generator fromPoly(const Bits& poly) {
        return *fromBits(concatenate(Bits::fromDigits("1"), poly));
    }

    const Bits& bits() const { return bits_; }
    std::size_t degree() const { return bits_.size() - 1; }
    bool hasTerm(std::size_t power) const { return bits_.hasPower(power); }

    /// One step of long division: `residue` becomes (residue·x + bit) mod G. Returns the quotient bit.
    bool shiftIn(Residue& residue, bool bit) const {
        const bool leading = residue[degree() - 1];
        residue <<= 1;
        residue[0] = bit;
        if (leading) {
            residue ^= terms_;
        }
        return leading;
    }

    bool operator==(const Generator&) const = default;

private:
    explicit Generator(Bits bits);

    Bits bits_;
    Residue terms_;  // includes the top term if it fits, so the XOR clears the bit shifted out
};

}  // namespace crclab
