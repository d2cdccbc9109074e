#include "core/notation/read_generator.h"

#include <gtest/gtest.h>

#include <array>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

std::string digitsOf(const std::string& typed, std::optional<std::size_t> width = {}) {
    const auto reading = readGenerator(typed, BitOrder::HighFirst, width);
    return reading ? reading->generator.bits().digits() : "refused";
}

TEST(ReadGenerator, ResolvesWellKnownHex) {
    for (const char* typed :
         {"0x04C11DB7", "0x4c11db7", "0x104C11DB7", "0xEDB88320UL", "poly = 0x82608EDB"}) {
        EXPECT_EQ(digitsOf(typed), reference::crc32) << typed;
    }
    for (const char* typed :
         {"0x1021", "0x11021", "0x8408", "1021h", "0x1021 (normal)", "#define POLY 0x1021"}) {
        EXPECT_EQ(digitsOf(typed), "10001000000100001") << typed;
    }
    for (const char* typed : {"0x8005", "A001H", "0A001h", "0x18005"}) {
        EXPECT_EQ(digitsOf(typed), "11000000000000101") << typed;
    }
    EXPECT_EQ(digitsOf("0x07"), "100000111");

    EXPECT_EQ(readGenerator("0xEDB88320", BitOrder::HighFirst)->hexForm, HexForm::Reversed);
    EXPECT_EQ(nameOf(readGenerator("0x82F63B78", BitOrder::HighFirst)->generator), "CRC-32C");
}

TEST(ReadGenerator, AsksWhenSeveralReadingsRemain) {
    for (const char* typed : {"0x13", "0xB", "0x7", "0x1", "0x1B", "0x1234"}) {
        EXPECT_EQ(readGenerator(typed, BitOrder::HighFirst).failure().fault, Fault::AmbiguousHex) << typed;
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
    EXPECT_EQ(readGenerator("0x13", BitOrder::HighFirst, 3).failure().fault, Fault::WidthMismatch);
    EXPECT_EQ(readGenerator("1011", BitOrder::HighFirst, 5).failure().fault, Fault::WidthMismatch);
    EXPECT_EQ(digitsOf("11010101", 8), "111010101");
    EXPECT_EQ(digitsOf("00000111", 8), "100000111");
    EXPECT_EQ(digitsOf("11010101 (degree 8)"), "111010101");
    EXPECT_EQ(readGenerator("x^3+x+1", BitOrder::HighFirst, 4).failure().fault, Fault::WidthMismatch);
}

TEST(ReadGenerator, TakesTheSpellingsOfBooksAndTables) {
    for (const char* typed :
         {"(23)8", "23₈", "0o23", "23 (octal)", "octal: 23", "(4, 1, 0)", "[4 1 0]", "0,1,4", "RRRXRX",
          "r r r x r x", "the generator polynomial is 10011", "dzielnik 10011", "polinomio generador x^4+x+1",
          "生成多项式G(x)为x⁴+x+1", "Divisor - 10011", "CRC-4 x^4+x+1", "10011 (5 bits)", "10011, r=4",
          "0x13 (degree 4)"}) {
        EXPECT_EQ(digitsOf(typed), "10011") << typed;
    }
    EXPECT_EQ(digitsOf("RRRRXRRRRRRRXRRRRRX"), "10001000000100001");
    EXPECT_EQ(digitsOf("(1, 0, 1, 1)"), "1011");
    EXPECT_EQ(readGenerator("10011 (7 bits)", BitOrder::HighFirst).failure().fault, Fault::BitCountDisagrees);
    EXPECT_EQ(readGenerator("RXX", BitOrder::HighFirst).failure().fault, Fault::UnknownGenerator);
}

TEST(ReadGenerator, TakesASecondSpellingThatAgrees) {
    for (const char* typed :
         {"x^4+x+1 (CRC-4)", "x^4+x+1 → 10011", "x^4+x+1 => 10011", "a) x^4+x+1", "(b) 10011",
          "x^4+x+1 (0x13)", "x4+x+1 or 10011", "x^4+x+1, 10011", "x4+x+1，即10011", "2. 10011", "1) x^4+x+1",
          "5'b10011", "0xC (reversed)", "0x9 (Koopman)", "x^4+x+1 = 0x3", "0xC (x^4+x+1)"}) {
        EXPECT_EQ(digitsOf(typed), "10011") << typed;
    }
    EXPECT_EQ(readGenerator("x^4+x+1 (0x5)", BitOrder::HighFirst).failure().fault, Fault::SpellingsDisagree);
    EXPECT_EQ(readGenerator("x^4+x+1 (CRC-5)", BitOrder::HighFirst).failure().fault, Fault::DegreeDisagrees);
}

TEST(ReadGenerator, NamesBothMeaningsOfADoubtfulOne) {
    EXPECT_EQ(readGenerator("[10 1 0]", BitOrder::HighFirst).failure().fault, Fault::BitsOrPowers);
    using Candidates = std::vector<std::string>;
    EXPECT_EQ(readGenerator("(10, 1, 0)", BitOrder::HighFirst).failure().candidates,
              (Candidates{"x¹⁰ + x + 1", "1010"}));
    EXPECT_EQ(readGenerator("[5, 3]", BitOrder::HighFirst).failure().candidates,
              (Candidates{"x⁵ + x³ + 1", "x⁵ + x³"}));
    EXPECT_EQ(readGenerator("0111", BitOrder::HighFirst).failure().candidates, (Candidates{"10111", "111"}));
}

TEST(ReadGenerator, MultipliesFactorsOut) {
    reference::Random random(10);
    const std::array signs{"", " ", "*", " · ", "\\cdot "};
    for (int round = 0; round < 200; ++round) {
        std::string typed;
        std::string product = "1";
        for (std::size_t left = random.between(1, 4); left > 0; --left) {
            const std::string factor = random.generator(random.between(1, 10));
            const std::size_t power = random.between(1, 3);
            typed += typed.empty() ? "" : signs[random.between(0, signs.size() - 1)];
            typed += "(" + writePolynomial(reference::bits(factor), BitOrder::HighFirst) + ")^" +
                     std::to_string(power);
            for (std::size_t count = 0; count < power; ++count) {
                product = reference::product(product, factor);
            }
        }
        ASSERT_EQ(digitsOf(typed), product) << typed;
    }
    EXPECT_EQ(digitsOf("g(x) = (X+1)(X3+X2+1)"), "10111");
    EXPECT_EQ(digitsOf("x^3(x+1)+1"), "11001");
}

TEST(ReadGenerator, StopsAtTheFactorThatPassesTheHighestDegree) {
    EXPECT_EQ(readGenerator("(x^64+1)(x^64+1)", BitOrder::HighFirst)->generator.degree(), 128U);
    for (const char* typed : {"(x^64+1)(x^65+1)", "(x+1)^99999999999", "((x^9+1)^9)^9"}) {
        EXPECT_EQ(readGenerator(typed, BitOrder::HighFirst).failure().fault, Fault::ProductTooHigh) << typed;
    }
    std::string endless;
    for (int factor = 0; factor < 10'000; ++factor) {
        endless += "(x+1)";
    }
    EXPECT_EQ(readGenerator(endless, BitOrder::HighFirst).failure().span.length,
              129 * std::string("(x+1)").size());
}

TEST(ReadGenerator, TakesDegreesOneTo128) {
    EXPECT_EQ(digitsOf("x"), "10");
    EXPECT_EQ(readGenerator("x^128+1", BitOrder::HighFirst)->generator.degree(), 128U);
    for (const char* typed : {"1", "0", "000", "01"}) {
        EXPECT_EQ(readGenerator(typed, BitOrder::HighFirst).failure().fault, Fault::DegreeTooLow) << typed;
    }
    for (const std::string& typed : {std::string("x^129+1"), std::string("x^99999999999"),
                                     std::string(130, '1'), "0x" + std::string(33, 'F')}) {
        EXPECT_EQ(readGenerator(typed, BitOrder::HighFirst).failure().fault, Fault::DegreeTooHigh) << typed;
        EXPECT_EQ(readGenerator(typed, BitOrder::HighFirst).failure().number, 128U) << typed;
    }
    EXPECT_EQ(readGenerator("01011", BitOrder::HighFirst).failure().fault, Fault::GeneratorLeadingZero);
    EXPECT_EQ(readGenerator("0x10G1", BitOrder::HighFirst).failure().column, 5U);
}

TEST(ReadGenerator, ReadsBackWhatIsPrinted) {
    reference::Random random(9);
    for (std::size_t degree = 1; degree <= maxDegree; ++degree) {
        const std::string digits = random.generator(degree);
        const Bits bits = reference::bits(digits);
        ASSERT_EQ(digitsOf(digits), digits);
        ASSERT_EQ(digitsOf(writePolynomial(bits, BitOrder::HighFirst)), digits);
        ASSERT_EQ(digitsOf(bits.hex().insert(0, "0x"), degree), digits);
    }
}

}  // namespace
}  // namespace crclab
