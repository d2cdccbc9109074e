#include <utility>

#include "core/division/division.h"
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
        tables[0][static_cast<std::size_t>(byte)] = timesX(reflected ? byte : byte << 56, 8);
    }
    for (std::size_t later = 1; later < tables.size(); ++later) {
        for (std::size_t byte = 0; byte < 256; ++byte) {
            tables[later][byte] =
                (reflected ? afterByte<true> : afterByte<false>)(*this, tables[later - 1][byte], 0);
        }
    }
    // The product of two mirrored values is one place too low; one power less compensates.
    constexpr std::size_t laneBits = 128;
    const std::uint64_t one = reflected ? std::uint64_t{1} << 63 : 1;
    std::uint64_t power = timesX(one, reflected ? laneBits - 1 : laneBits);
    halfLane = power;
    for (std::array<std::uint64_t, 2>& multipliers : foldBy) {
        const std::uint64_t higher = timesX(power, laneBits / 2);
        multipliers = reflected ? std::array{higher, power} : std::array{power, higher};
        power = timesX(higher, laneBits / 2);
    }

    const Generator whole = *Generator::fromBits(concatenate(Bits::fromNumber(1, 1), top));
    const Bits quotient = Division(concatenate(Bits::fromNumber(1, 1), Bits(laneBits)), whole).quotient();
    // The quotient and G have 65 bits. To fit 64, drop the lowest term if mirrored, else the highest.
    const auto inAWord = [this](const Bits& bits) {
        return (reflected ? bits.reversed() : bits).lowest(64).number();
    };
    barrett = {inAWord(quotient), inAWord(whole.bits())};
    constantTerm = whole.hasTerm(0) ? ~std::uint64_t{0} : 0;
}

std::uint64_t table(const Constants& constants, std::uint64_t state, Bytes bytes) {
    return constants.reflected ? runTables<true>(constants, state, bytes)
                               : runTables<false>(constants, state, bytes);
}

}  // namespace crclab::kernels
