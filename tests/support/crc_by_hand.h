#pragma once

#include <algorithm>
#include <string>

#include "core/standard/model.h"
#include "tests/support/reference.h"

namespace crclab::reference {

inline Model anyModel(Random& random, std::size_t width) {
    const Generator divisor = generator(random.generator(width - 1) + '1');
    const Bits init = bits(random.digits(width));
    const bool reflectIn = random.between(0, 1) == 1;
    const bool reflectOut = random.between(0, 3) == 0 ? !reflectIn : reflectIn;
    return {divisor, init, reflectIn, reflectOut, bits(random.digits(width))};
}

/// The bits of `bytes`, in the order in which they enter the register.
inline std::string enteringBits(const std::string& bytes, bool lowFirst) {
    std::string digits;
    for (const char byte : bytes) {
        for (int bit = 0; bit < 8; ++bit) {
            digits += (static_cast<unsigned char>(byte) >> (lowFirst ? bit : 7 - bit) & 1) != 0 ? '1' : '0';
        }
    }
    return digits;
}

/// Computes the CRC by long division on strings.
inline Bits crcByHand(const Model& model, const std::string& bytes) {
    std::string dividend = enteringBits(bytes, model.reflectIn) + std::string(model.width(), '0');
    addAt(dividend, 0, model.init.digits());
    std::string crc = remainder(dividend, model.generator.bits().digits());
    if (model.reflectOut) {
        std::ranges::reverse(crc);
    }
    addAt(crc, 0, model.xorOut.digits());
    return bits(crc);
}

inline std::string bytesOf(std::uint64_t number, std::size_t size, bool bigEndian = false) {
    std::string bytes;
    for (std::size_t byte = 0; byte < size; ++byte) {
        bytes += static_cast<char>(number >> (8 * (bigEndian ? size - 1 - byte : byte)));
    }
    return bytes;
}

/// The data followed by its CRC, which is found by long division and padded to whole bytes.
inline std::string frameOf(const Model& model, const std::string& data, bool bigEndian) {
    const std::uint64_t crc = std::stoull(crcByHand(model, data).digits(), nullptr, 2);
    return data + bytesOf(crc, (model.width() + 7) / 8, bigEndian);
}

}  // namespace crclab::reference
