#include "core/practice/rng.h"

namespace crclab {

std::size_t Rng::in(SizeRange range) {
    return range.low + static_cast<std::size_t>(engine_() % (range.high - range.low + 1));
}

Bits Rng::bits(SizeRange lengths) {
    const std::size_t length = in(lengths);
    Bits value = Bits::fromNumber(engine_() >> (std::mt19937_64::word_size - length), length);
    value.set(0, true);
    return value;
}

Generator Rng::generator(SizeRange degrees) {
    for (;;) {
        Bits value = bits({degrees.low + 1, degrees.high + 1});
        value.set(value.size() - 1, true);
        if (value.weight() > 2 && value.weight() < value.size()) {
            return *Generator::fromBits(value);
        }
    }
}

}  // namespace crclab
