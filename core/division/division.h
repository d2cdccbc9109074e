#pragma once

#include <cstddef>
#include <vector>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"

namespace crclab {

/// One subtraction of a long division by a generator of degree r.
struct DivisionRow {
    std::size_t shift = 0;  ///< the power of this row's quotient bit
    bool quotientBit = false;
    Bits window;  ///< r + 1 bits: the partial remainder with the bit brought down
    Bits result;  ///< r bits: the next partial remainder
};

/// Long division over GF(2), with random access to its rows, which are recomputed from checkpoints.
class Division {
public:
    /// `dividend` is longer than the generator's degree.
    Division(Bits dividend, Generator generator);
    /// The sender's division: the message followed by r zeros.
    static Division ofMessage(const Bits& message, const Generator& generator);

    const Bits& dividend() const { return dividend_; }
    const Generator& generator() const { return generator_; }
    std::size_t degree() const { return generator_.degree(); }
    /// One bit for each row.
    const Bits& quotient() const { return quotient_; }
    const Bits& remainder() const { return remainder_; }
    /// The dividend without its last r bits.
    Bits message() const { return dividend_.slice(0, rowCount()); }
    /// The message followed by the remainder: what a sender transmits.
    Bits codeword() const { return concatenate(message(), remainder_); }

    std::size_t rowCount() const { return quotient_.size(); }
    /// Row `index`, from 0, works on dividend bits `index` to `index` + r.
    DivisionRow row(std::size_t index) const;
    /// The first `taken` dividend bits mod G, as r bits.
    Bits partialRemainder(std::size_t taken) const;

private:
    static constexpr std::size_t checkpointSpacing = 64;

    Bits dividend_;
    Generator generator_;
    Bits quotient_;
    Bits remainder_;
    std::vector<Residue> checkpoints_;
};

}  // namespace crclab
