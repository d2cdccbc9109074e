#pragma once

#include <cstdint>
#include <vector>

#include "core/standard/model.h"

namespace crclab {

inline constexpr std::size_t maxRoutineBits = 64;
inline constexpr std::size_t byteBits = 8;
inline constexpr std::size_t byteValues = 256;
inline constexpr std::size_t sliceCount = 8;

enum class Method {
    Bitwise,
    Nibble,     ///< two look-ups a byte, in 16 entries
    Table,      ///< one look-up a byte, in 256 entries
    Slice8,     ///< eight bytes at once, in eight such tables
    BitString,  ///< bitwise, for a message of any length: each element of the data is one bit
};

/// The model of plain division: no init, reflection or final XOR.
Model plainModel(const Generator& generator);

/// A number whose low `bits` bits are 1, for 0 to 64.
constexpr std::uint64_t lowBits(std::size_t bits) {
    return bits >= maxRoutineBits ? ~std::uint64_t{0} : (std::uint64_t{1} << bits) - 1;
}
std::uint64_t reverseBits(std::uint64_t value, std::size_t bits);

/// How a program holds a model's register in one variable. The model is at most maxRoutineBits bits wide.
struct Routine {
    Model model;
    Method method = Method::Table;

    bool usesTable() const { return method != Method::Bitwise && method != Method::BitString; }
    /// A model that takes each byte low bit first has its highest power in the lowest bit, and shifts right.
    bool isMirrored() const { return model.reflectIn; }
    /// The zero bits below a register that is kept shifted up to a byte boundary.
    std::size_t padding() const;
    /// How many bits of the variable are used.
    std::size_t bits() const { return model.width() + padding(); }
    /// The variable's size: 8, 16, 32 or 64.
    std::size_t storageBits() const;

    /// The variable's value when the circuit's register has these contents.
    std::uint64_t toVariable(const Bits& contents) const;
    std::uint64_t poly() const { return toVariable(model.poly()); }
    std::uint64_t start() const { return toVariable(model.init); }
    /// The byte's bits in the order in which they enter.
    Bits inputOf(std::size_t byte, std::size_t count = byteBits) const;

    /// The look-up table: 16 entries for Method::Nibble, and otherwise 256. In slice s, the index is followed
    /// by s zero bytes.
    std::vector<std::uint64_t> table(std::size_t slice = 0) const;
};

}  // namespace crclab
