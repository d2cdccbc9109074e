#include <utility>

#include "core/standard/kernels.h"

namespace crclab::kernels {
namespace {

template <bool Reflected>
std::uint64_t afterByte(const Constants& constants, std::uint64_t state, unsigned char byte) {
    return Reflected ? (state >> 8) ^ constants.tables[0][(state ^ byte) & 0xFF]
                     : (state << 8) ^ constants.tables[0][(state >> 56) ^ byte];
}

template <bool Reflected, std::size_t... At>
std::uint64_t afterSlice(const Constants& constants, std::uint64_t state, const unsigned char* bytes,
                         std::index_sequence<At...> /*eight*/) {
    return (constants.tables[7 - At][bytes[8 + At]] ^ ...) ^
           (constants.tables[15 - At][((state >> (Reflected ? 8 * At : 56 - 8 * At)) ^ bytes[At]) & 0xFF] ^
            ...);
}

template <bool Reflected>
std::uint64_t runTables(const Constants& constants, std::uint64_t state, Bytes bytes) {
    for (; bytes.size() >= 16; bytes = bytes.subspan(16)) {
        state = afterSlice<Reflected>(constants, state, bytes.data(), std::make_index_sequence<8>());
    }
    for (const unsigned char byte : bytes) {
        state = afterByte<Reflected>(constants, state, byte);
    }
    return state;
}

}  // namespace

Constants::Constants(const Model& model) : reflected(model.reflectIn) {
    const Bits top = concatenate(model.poly(), Bits(64 - model.width()));
    const std::uint64_t poly = (reflected ? top.reversed() : top).number();
    const auto timesX = [this, poly](std::uint64_t value, std::size_t times) {
        for (; times > 0; --times) {
            const bool leaving = (reflected ? value & 1 : value >> 63) != 0;
            value = (reflected ? value >> 1 : value << 1) ^ (leaving ? poly : 0);
        }
        return value;
    };
    for (std::uint64_t byte = 0; byte < 256; ++byte) {
        tables[0][byte] = timesX(reflected ? byte : byte << 56, 8);
    }
    for (std::size_t later = 1; later < tables.size(); ++later) {
        for (std::size_t byte = 0; byte < 256; ++byte) {
            tables[later][byte] =
                (reflected ? afterByte<true> : afterByte<false>)(*this, tables[later - 1][byte], 0);
        }
    }
    // The product of two mirrored values comes out one place too low, which one power less makes good.
    const auto multipliers = [&](std::size_t distance) -> std::array<std::uint64_t, 2> {
        const std::uint64_t one = reflected ? std::uint64_t{1} << 63 : 1;
        return {timesX(one, reflected ? distance + 63 : distance),
                timesX(one, reflected ? distance - 1 : distance + 64)};
    };
    foldOne = multipliers(128);
    foldEight = multipliers(1024);
    foldSixteen = multipliers(2048);
}

std::uint64_t table(const Constants& constants, std::uint64_t state, Bytes bytes) {
    return constants.reflected ? runTables<true>(constants, state, bytes)
                               : runTables<false>(constants, state, bytes);
}

}  // namespace crclab::kernels
