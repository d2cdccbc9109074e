#include "core/notation/read_generator.h"

#include <gtest/gtest.h>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

std::string digitsOf(const std::string& typed, std::optional<std::size_t> width = {}) {
    const auto reading = readGenerator(typed, width);
    return reading ? reading->generator.bits().digits() : "refused";
}

TEST(ReadGenerator, ResolvesWellKnownHex) {
    for (const char* typed :
         {"0x04C11DB7", "0x4c11db7", "0x104C11DB7", "0xEDB88320UL", "poly = 0x82608EDB"}) {
        EXPECT_EQ(digitsOf(typed), reference::crc32) << typed;
    }
    for (const char* typed : {"0x1021", "0x11021", "0x8408", "1021h"}) {
        EXPECT_EQ(digitsOf(typed), "10001000000100001") << typed;
    }
    for (const char* typed : {"0x8005", "A001H", "0A001h", "0x18005"}) {
        EXPECT_EQ(digitsOf(typed), "11000000000000101") << typed;
    }
    EXPECT_EQ(digitsOf("0x07"), "100000111");

    EXPECT_EQ(readGenerator("0xEDB88320")->hexForm, HexForm::Reversed);
    EXPECT_EQ(nameOf(readGenerator("0x82F63B78")->generator), "CRC-32C");
}

TEST(ReadGenerator, AsksWhenSeveralReadingsRemain) {
    for (const char* typed : {"0x13", "0xB", "0x7", "0x1", "0x1B", "0x1234"}) {
        EXPECT_EQ(readGenerator(typed).failure().fault, Fault::AmbiguousHex) << typed;
    }
    std::vector<std::string> offered;
    for (const GeneratorReading& reading : hexReadings("0x13")) {
        offered.push_back(reading.generator.bits().digits());
    }
    EXPECT_EQ(offered, (std::vector<std::string>{"10011", "100010011", "111001", "100111"}));
    EXPECT_TRUE(hexReadings("1011").empty());
}

TEST(ReadGenerator, WidthSettlesTheReading) {
    EXPECT_EQ(digitsOf("0x13", 4), "10011");
    EXPECT_EQ(digitsOf("0x13", 8), "100010011");
    EXPECT_EQ(digitsOf("0x1021", 12), "1000000100001");
    EXPECT_EQ(digitsOf("0xEDB88320", 32), reference::crc32);
    EXPECT_EQ(digitsOf("1011", 3), "1011");
    EXPECT_EQ(readGenerator("0x13", 3).failure().fault, Fault::WidthMismatch);
    EXPECT_EQ(readGenerator("1011", 4).failure().fault, Fault::WidthMismatch);
}

TEST(ReadGenerator, TakesDegreesOneTo128) {
    EXPECT_EQ(digitsOf("x"), "10");
    EXPECT_EQ(readGenerator("x^128+1")->generator.degree(), 128U);
    for (const char* typed : {"1", "0", "000", "01"}) {
        EXPECT_EQ(readGenerator(typed).failure().fault, Fault::DegreeTooLow) << typed;
    }
    for (const std::string& typed : {std::string("x^129+1"), std::string("x^99999999999"),
                                     std::string(130, '1'), "0x" + std::string(33, 'F')}) {
        EXPECT_EQ(readGenerator(typed).failure().fault, Fault::DegreeTooHigh) << typed;
        EXPECT_EQ(readGenerator(typed).failure().number, 128U) << typed;
    }
    EXPECT_EQ(readGenerator("01011").failure().fault, Fault::GeneratorLeadingZero);
    EXPECT_EQ(readGenerator("0x10G1").failure().column, 5U);
}

TEST(ReadGenerator, ReadsBackWhatIsPrinted) {
    reference::Random random(9);
    for (std::size_t degree = 1; degree <= maxDegree; ++degree) {
        const std::string digits = random.generator(degree);
        const Bits bits = reference::bits(digits);
        ASSERT_EQ(digitsOf(digits), digits);
        ASSERT_EQ(digitsOf(writePolynomial(bits)), digits);
        ASSERT_EQ(digitsOf(bits.hex().insert(0, "0x"), degree), digits);
    }
}

}  // namespace
}  // namespace crclab
