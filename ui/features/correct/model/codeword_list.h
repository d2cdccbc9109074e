#pragma once

#include <map>

#include "core/cyclic/cyclic_code.h"

namespace crclab {

/// All the words of a code, and one of them that is being rotated.
struct CodewordList {
    /// `product` selects non-systematic encoding, which changes the message that each codeword belongs to.
    CodewordList(CyclicCode cyclic, bool product, const Bits& message);

    /// The minimum nonzero weight, which is the code's distance. `words` must not be empty.
    std::size_t minWeight() const { return std::next(weights.begin())->first; }
    Bits messageAt(std::size_t index) const { return Bits::fromNumber(index, code.dataBits); }
    /// The number of bits in which a codeword differs from that of the all-zero message.
    std::size_t weightOf(const Bits& word) const { return (word ^ code.offset).weight(); }
    /// Zero for a codeword.
    Bits remainderOf(const Bits& word) const;
    /// `word` must be a codeword.
    Bits messageOf(const Bits& word) const;

    CyclicCode code;
    bool isProduct;
    Bits own;
    std::vector<Bits> words;                     ///< by message; empty past maxListedDataBits
    std::map<std::size_t, std::size_t> weights;  ///< weight → number of codewords
};

}  // namespace crclab
