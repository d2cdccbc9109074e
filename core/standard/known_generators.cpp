#include "core/standard/known_generators.h"

#include <array>

namespace crclab {

Generator KnownGenerator::generator() const {
    return Generator::fromPoly(Bits::fromNumber(lowTerms, degree));
}

std::span<const KnownGenerator> knownGenerators() {
    static constexpr auto table = std::to_array<KnownGenerator>({
        {"CRC-4-ITU", 4, 0x3},
        {"CRC-5-USB", 5, 0x05},
        {"CRC-8", 8, 0x07},
        {"CRC-8-Maxim", 8, 0x31},
        {"CRC-12", 12, 0x80F},
        {"CRC-15-CAN", 15, 0x4599},
        {"CRC-16-CCITT", 16, 0x1021},
        {"CRC-16-IBM", 16, 0x8005},
        {"CRC-16-DNP", 16, 0x3D65},
        {"CRC-24-OpenPGP", 24, 0x864CFB},
        {"CRC-32", 32, 0x04C11DB7},
        {"CRC-32C", 32, 0x1EDC6F41},
        {"CRC-32K", 32, 0x741B8CD7},
        {"CRC-64-ECMA", 64, 0x42F0E1EBA9EA3693},
        {"CRC-64-ISO", 64, 0x1B},
    });
    return table;
}

std::string_view nameOf(const Generator& generator) {
    for (const KnownGenerator& known : knownGenerators()) {
        if (known.degree == generator.degree() && known.generator() == generator) {
            return known.name;
        }
    }
    return {};
}

}  // namespace crclab
