#include "core/standard/routine.h"

#include <algorithm>
#include <bit>

#include "core/division/division.h"

namespace crclab {

Model plainModel(const Generator& generator) {
    return {generator, Bits(generator.degree()), false, false, Bits(generator.degree())};
}

std::uint64_t reverseBits(std::uint64_t value, std::size_t bits) {
    std::uint64_t image = 0;
    for (std::size_t bit = 0; bit < bits; ++bit) {
        image = image << 1 | (value >> bit & 1);
    }
    return image;
}

std::size_t Routine::padding() const {
    return usesTable() && !isMirrored() ? (byteBits - model.width() % byteBits) % byteBits : 0;
}

std::size_t Routine::storageBits() const {
    return std::max(byteBits, std::bit_ceil(bits()));
}

std::uint64_t Routine::toVariable(const Bits& contents) const {
    return isMirrored() ? contents.reversed().number() : contents.number() << padding();
}

Bits Routine::inputOf(std::size_t byte, std::size_t count) const {
    const Bits highFirst = Bits::fromNumber(byte, count);
    return isMirrored() ? highFirst.reversed() : highFirst;
}

std::vector<std::uint64_t> Routine::table(std::size_t slice) const {
    const std::size_t indexBits = method == Method::Nibble ? byteBits / 2 : byteBits;
    std::vector<std::uint64_t> entries(std::size_t{1} << indexBits);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Bits message = concatenate(inputOf(index, indexBits), Bits(slice * byteBits));
        entries[index] = toVariable(Division::ofMessage(message, model.generator).remainder());
    }
    return entries;
}

}  // namespace crclab
