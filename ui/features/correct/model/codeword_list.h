#pragma once

#include <map>

#include "core/cyclic/cyclic_code.h"

namespace crclab {

/// All the words of a code, and one of them that is being rotated.
struct CodewordList {
    /// `product` is the encoding, which decides the message that a codeword belongs to.
    CodewordList(CyclicCode cyclic, bool product, const Bits& message);

    /// The least weight but that of the zero word: the code's distance. The words must be listed.
    std::size_t leastWeight() const { return std::next(weights.begin())->first; }
    Bits messageAt(std::size_t index) const { return Bits::fromNumber(index, code.dataBits); }
    Bits remainderOf(const Bits& word) const;
    /// For a codeword.
    Bits messageOf(const Bits& word) const;

    CyclicCode code;
    bool isProduct;
    Bits own;
    std::vector<Bits> words;                     ///< by message; empty past maxListedDataBits
    std::map<std::size_t, std::size_t> weights;  ///< how many of them have each
};

}  // namespace crclab
