#pragma once

#include <vector>

#include "core/bytes/byte_reading.h"
#include "core/text/text.h"

/// Types and helpers shared by the byte readers.
namespace crclab {

/// The readings that one reader finds in a text.
struct ReadResult {
    std::vector<ByteReading> readings{};
    std::optional<ParseError> error{};  ///< why there is no likely reading
    std::vector<Span> comments{};       ///< the comments that the reader skipped
};

struct ByteRequest {
    ByteFormat format = ByteFormat::Hex;
    Assumptions chosen{};
    std::size_t maxBytes = 0;

    ParseError tooLong(Text where = {}) const { return {Fault::TooManyBits, where, maxBytes * 8}; }
};

/// Appends the low `size` bytes of a word.
inline void appendWord(std::string& bytes, std::uint64_t word, std::size_t size, bool littleEndian) {
    for (std::size_t index = 0; index < size; ++index) {
        bytes += static_cast<char>(word >> (8 * (littleEndian ? index : size - 1 - index)));
    }
}

/// The two's complement of a number in `size` bytes; nothing if it fits neither signed nor unsigned.
inline std::optional<std::uint64_t> wordOf(std::uint64_t magnitude, bool negative, std::size_t size) {
    const std::uint64_t maxValue = ~std::uint64_t{0} >> (64 - 8 * size);
    if (magnitude > (negative ? maxValue / 2 + 1 : maxValue)) {
        return std::nullopt;
    }
    return negative ? ~magnitude + 1 : magnitude;
}

/// Appends the bytes of an even number of hex digits.
inline void appendHex(std::string& bytes, Text digits) {
    for (std::size_t at = 0; at + 1 < digits.size(); at += 2) {
        bytes += static_cast<char>(hexValue(digits[at]) * 16 + hexValue(digits[at + 1]));
    }
}

/// Whether this many hex digits make a word of 16, 32 or 64 bits.
constexpr bool isWordOfDigits(std::size_t digits) {
    return digits == 4 || digits == 8 || digits == 16;
}

}  // namespace crclab
