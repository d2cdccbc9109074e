#include "core/receive/noise.h"

#include <algorithm>

namespace crclab {

Bits Noise::atRate(std::size_t length, double rate) {
    Bits error(length);
    for (std::size_t index = 0; index < length; ++index) {
        error.set(index, static_cast<double>(engine_() >> 11) * 0x1p-53 < rate);
    }
    return error;
}

Bits Noise::ofWeight(std::size_t length, std::size_t weight) {
    Bits error(length);
    while (error.weight() < std::min(weight, length)) {
        error.set(static_cast<std::size_t>(engine_() % length), true);
    }
    return error;
}

}  // namespace crclab
