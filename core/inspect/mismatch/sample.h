#pragma once

#include <string>
#include <vector>

#include "core/algebra/bits.h"
#include "core/inspect/mismatch/mistake.h"

namespace crclab {

/// Data as another program may have seen it.
struct Sample {
    Bits data;
    bool isBytes = true;  ///< otherwise `data` is already in transmission order
    std::vector<Mistake> mistakes{};
    std::string encoding{};
    std::size_t leadingBytes = 0;  ///< bytes that the CRC does not cover
    std::size_t trailingBytes = 0;
    std::size_t wordBits = 0;  ///< size of the words that the bytes were widened to or packed into

    /// The surprise of the sample's mistakes, plus some for each further byte that is skipped.
    double surprise() const;
};

/// Adds the variants that can be made from the first sample's bytes alone.
void addByteSamples(std::vector<Sample>& samples);

}  // namespace crclab
