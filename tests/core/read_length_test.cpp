#include "core/notation/read_length.h"

#include <gtest/gtest.h>

namespace crclab {
namespace {

TEST(ReadLength, TakesBitsAndBytesInEveryLanguage) {
    for (const char* text :
         {"12000", " +12000 ", "012000", "12000 bits", "12000b", "12,000 bits", "12.000", "12 000 bitów",
          "12\u00A0000", "12000 位", "1500 bytes", "1500 Bytes", "1500B", "1500 B", "1,500 B", "1500 bajtów",
          "1500 octetos", "1500字节", "１５００ 个字节"}) {
        const auto bits = readLength(text);
        ASSERT_TRUE(bits) << text;
        EXPECT_EQ(*bits, 12'000U) << text;
    }
    EXPECT_EQ(*readLength("4 KiB"), 32'768U);
    EXPECT_EQ(*readLength("1,048,576"), 1'048'576U);
}

TEST(ReadLength, GuessesNothing) {
    for (const char* text :
         {"", "bytes", "-1", "1.5", "1,50 B", "1,500.000", "0.500", "1e4", "0x10", "12 34", "1500 B 2"}) {
        ASSERT_FALSE(readLength(text)) << text;
        EXPECT_EQ(readLength(text).failure().fault, Fault::NotALength) << text;
    }
    EXPECT_EQ(readLength("2 kB").failure().fault, Fault::UnknownLengthUnit);
    EXPECT_EQ(readLength("2 kB").failure().excerpt, "kB");
    for (const char* text : {"0", "0 B", "1048577", "131073 B", "129 KiB", "99999999999999999999999"}) {
        ASSERT_FALSE(readLength(text)) << text;
        EXPECT_EQ(readLength(text).failure().fault, Fault::LengthOutOfRange) << text;
    }
}

}  // namespace
}  // namespace crclab
