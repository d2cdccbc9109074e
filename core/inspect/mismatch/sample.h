#pragma once

#include <string>
#include <vector>

#include "core/algebra/bits.h"
#include "core/inspect/mismatch/slip.h"

namespace crclab {

/// Data as another program may have seen it.
struct Sample {
    Bits data;
    bool isBytes = true;  ///< otherwise it is in transmission order already
    std::vector<Slip> slips{};
    std::string encoding{};
    std::size_t leadingBytes = 0;  ///< that are not covered
    std::size_t trailingBytes = 0;
    std::size_t wordBits = 0;  ///< that the bytes were widened to or packed into

    /// That of its slips, and more for each further byte that is left out.
    double surprise() const;
};

/// Adds the samples that follow from the bytes of the first alone.
void addByteSamples(std::vector<Sample>& samples);

}  // namespace crclab
