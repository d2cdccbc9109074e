#pragma once

#include <optional>
#include <vector>

#include "core/algebra/generator.h"

namespace crclab {

/// Rows of equal length.
using BitMatrix = std::vector<Bits>;

inline constexpr std::size_t maxMatrixDataBits = 1024;
/// The most data bits for which all codewords are listed.
inline constexpr std::size_t maxListedDataBits = 12;

/// x^n + 1.
Bits cycleOf(std::size_t wordBits);
/// x^places·word mod (x^n + 1): the word rotated left by `places` bits.
Bits rotated(const Bits& word, std::size_t places);

/// The multiples of a generator that fit in words of one length: a cyclic code, or a shortened one.
struct CyclicCode {
    Generator generator;
    std::size_t dataBits = 1;
    /// What the sender XORs into the check bits afterwards; empty for nothing. The functions below ignore it.
    Bits offset{};

    std::size_t checkBits() const { return generator.degree(); }
    std::size_t wordBits() const { return dataBits + checkBits(); }

    /// h = (x^n + 1)/G, which only a cyclic code has.
    std::optional<Bits> checkPolynomial() const;
    /// The generator matrix whose rows are x^(k-1)·G down to G. It encodes a message as M·G.
    BitMatrix shifts() const;
    /// [I P], whose rows are the codewords of the messages with a single 1.
    BitMatrix generatorMatrix() const;
    /// The rows of generatorMatrix() below `row` that, added to that row of shifts(), make it systematic.
    std::vector<std::size_t> rowsAddedTo(std::size_t row) const;
    /// [Pᵀ I], whose columns are the syndromes of single errors.
    BitMatrix checkMatrix() const;
    /// All codewords, in the order of their messages. Requires dataBits <= maxListedDataBits.
    std::vector<Bits> codewords(bool product = false) const;
};

}  // namespace crclab
