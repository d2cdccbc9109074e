#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "core/bytes/read_bytes.h"
#include "tests/support/reference.h"

namespace crclab {

/// Random bytes, often chosen to confuse a reader: their text looks like hex or offsets, or whole lines
/// repeat.
inline std::string awkwardBytes(reference::Random& random) {
    using namespace std::string_literals;
    static const std::array alphabets{"0123456789abcdef "s, "0123456789"s,       "01 "s,
                                      "\0\0\0\0\0\0\0\1"s,  "\0\1\2\3\4\5\x10"s, "|>.<*:\"'\\ x0"s};
    std::string bytes = random.bytes(random.between(1, random.between(0, 1) == 0 ? 9 : 70));
    if (const std::size_t kind = random.between(0, alphabets.size() + 1); kind < alphabets.size()) {
        for (char& byte : bytes) {
            byte = alphabets[kind][random.between(0, alphabets[kind].size() - 1)];
        }
    }
    return bytes;
}

/// Expects `text` to read as `bytes`, or to offer them as one reading. Returns whether it was unambiguous.
inline bool expectReadOrOffered(const std::string& text, const std::string& bytes) {
    const ByteChoice choice = readBytes(text);
    if (choice.taken) {
        EXPECT_EQ(Bits::fromBytes(choice.taken->bytes).hex(), Bits::fromBytes(bytes).hex()) << text;
        return true;
    }
    const auto offered = std::ranges::find(choice.others, bytes, &ByteReading::bytes);
    if (offered == choice.others.end()) {
        ADD_FAILURE() << "the right reading is not offered for\n" << text;
        return false;
    }
    const auto chosen = readBytes(text, ByteFormat::Hex, offered->assumptions).taken;
    EXPECT_TRUE(chosen && chosen->bytes == bytes) << text;
    return false;
}

}  // namespace crclab
