#include "core/division/division.h"

#include <gtest/gtest.h>

#include "core/division/paper.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

using reference::bits;
using reference::generator;

TEST(Division, GivesTheTextbookResult) {
    const Division division = Division::ofMessage(bits("100100"), generator("1101"));
    EXPECT_EQ(division.quotient(), bits("111101"));
    EXPECT_EQ(division.codeword(), bits("100100001"));

    const DivisionRow row = division.row(3);
    EXPECT_EQ(row.shift, 2U);
    EXPECT_EQ(row.window, bits("1110"));
    EXPECT_EQ(row.result, bits("011"));
}

TEST(Division, PlainCrc32IsNotEthernets) {
    EXPECT_EQ(
        Division::ofMessage(Bits::fromBytes("123456789"), generator(reference::crc32)).remainder().hex(),
        "89A1897F");
}

TEST(Division, TakesShortAndAllZeroMessages) {
    EXPECT_EQ(Division::ofMessage(bits("1"), generator("10011")).codeword(), bits("10011"));
    EXPECT_EQ(Division::ofMessage(bits("000"), generator("1011")).codeword(), bits("000000"));
    EXPECT_EQ(Division::ofMessage(bits("1"), generator("10")).codeword(), bits("10"));
}

TEST(Division, QuotientTimesGeneratorPlusRemainderRestoresTheDividend) {
    reference::Random random(2);
    for (std::size_t degree = 1; degree <= maxDegree; ++degree) {
        const std::string divisor = random.generator(degree);
        const std::string dividend = random.digits(degree + random.between(1, 300));
        const Division division(bits(dividend), generator(divisor));

        std::string restored = reference::product(division.quotient().digits(), divisor);
        reference::addAt(restored, restored.size() - degree, division.remainder().digits());
        ASSERT_EQ(restored, dividend) << divisor;

        const std::size_t taken = random.between(0, dividend.size());
        ASSERT_EQ(division.partialRemainder(taken).digits(),
                  reference::remainder(dividend.substr(0, taken), divisor));
    }
}

TEST(Division, TakesTheLongestMessage) {
    const std::string message = reference::Random(3).digits(maxMessageBits);
    EXPECT_EQ(Division::ofMessage(bits(message), generator("10011")).remainder().digits(),
              reference::remainder(message + "0000", "10011"));
}

std::vector<std::string> differencesOf(const Division& division, PaperLayout layout, ZeroRows zeroRows) {
    const Paper paper(division, layout, zeroRows);
    std::vector<std::string> lines;
    for (std::size_t subtraction = 0; subtraction < paper.subtractionCount(); ++subtraction) {
        const PaperDifference difference = paper.difference(subtraction);
        std::string& line = lines.emplace_back(difference.begin(), ' ');
        for (std::size_t column = difference.begin(); column < difference.end(); ++column) {
            line += difference[column] ? '1' : '0';
        }
    }
    return lines;
}

TEST(Paper, WritesEachDifferenceInItsColumns) {
    using Lines = std::vector<std::string>;
    const Division division(bits("101110000"), generator("1001"));
    EXPECT_EQ(differencesOf(division, PaperLayout::Bracket, ZeroRows::Shown),
              (Lines{" 0101", "  1010", "   0110", "    1100", "     1010", "      011"}));
    EXPECT_EQ(differencesOf(division, PaperLayout::Bracket, ZeroRows::Skipped),
              (Lines{" 01010", "   01100", "     1010", "      011"}));
    EXPECT_EQ(differencesOf(division, PaperLayout::Sliding, ZeroRows::Skipped),
              (Lines{"001010000", "000011000", "000001010", "000000011"}));
}

TEST(Paper, WritesOneSubtractionForEachOneOfALongQuotient) {
    reference::Random random(5);
    // Dividing by x leaves the message as the quotient.
    const std::string quotient = random.digits(300) + std::string(700, '0') + random.digits(280);
    const Division division =
        Division::ofMessage(Bits::fromDigits(quotient), *Generator::fromBits(Bits::fromDigits("10")));
    const Paper paper(division, PaperLayout::Bracket, ZeroRows::Skipped);
    std::size_t written = 0;
    for (std::size_t row = 0; row < quotient.size(); ++row) {
        ASSERT_EQ(paper.subtractionsBefore(row), written);
        if (quotient[row] == '1') {
            ASSERT_EQ(paper.rowOf(written++), row);
        }
    }
    EXPECT_EQ(paper.subtractionCount(), written);
}

}  // namespace
}  // namespace crclab
