#include "core/algebra/period.h"

namespace crclab {

std::optional<std::size_t> periodUpTo(const Generator& generator, std::size_t limit) {
    const Residue one(1);
    Residue power = one;
    for (std::size_t exponent = 1; exponent <= limit && generator.hasTerm(0); ++exponent) {
        generator.shiftIn(power, false);
        if (power == one) {
            return exponent;
        }
    }
    return std::nullopt;
}

std::vector<Residue> powersOfX(const Generator& generator, std::size_t count) {
    std::vector<Residue> powers;
    powers.reserve(count);
    for (Residue power(1); powers.size() < count; generator.shiftIn(power, false)) {
        powers.push_back(power);
    }
    return powers;
}

}  // namespace crclab
