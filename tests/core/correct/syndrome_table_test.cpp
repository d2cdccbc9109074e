#include "core/correct/syndrome_table.h"

#include <gtest/gtest.h>

#include <bit>

#include "core/correct/correction.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

TEST(SyndromeTable, TheCourseCodesHaveTheirDistances) {
    EXPECT_EQ(minDistanceOf(BlockCode{reference::generator("10100110111"), 5}).value, 7);
    EXPECT_EQ(minDistanceOf(BlockCode{reference::generator("111010001"), 7}).value, 5);
    EXPECT_EQ(minDistanceOf(BlockCode{reference::generator("100101"), 16, true}).value, 4);
    EXPECT_EQ(correctableFlips(7), 3);
    EXPECT_EQ(correctableFlips(4), 1);
    EXPECT_EQ(syndromeRows(23, 3), 2047);  // the Golay code is perfect
    EXPECT_EQ(maxCorrectedFlips(63), 4);
    EXPECT_EQ(maxCorrectedFlips(7), 7);
}

/// The codewords nearest to `word`, by trying them all.
std::vector<Bits> nearestCodewords(const Corrector& corrector, const Bits& word) {
    const BlockCode& code = corrector.code();
    std::vector<Bits> nearest;
    for (std::uint64_t number = 0; number < std::uint64_t{1} << code.dataBits; ++number) {
        const std::string data = Bits::fromNumber(number, code.dataBits).digits();
        Bits codeword = reference::bits(data + reference::checkBits(data, code.generator.bits().digits()));
        if (code.parity) {
            codeword.append(codeword.weight() % 2 == 1);
        }
        if (!nearest.empty() && (codeword ^ word).weight() < (nearest.front() ^ word).weight()) {
            nearest.clear();
        }
        if (nearest.empty() || (codeword ^ word).weight() == (nearest.front() ^ word).weight()) {
            nearest.push_back(codeword);
        }
    }
    return nearest;
}

TEST(SyndromeTable, GivesTheOnlyNearestCodewordWithinReach) {
    reference::Random random(7);
    for (int round = 0; round < 60; ++round) {
        BlockCode code{reference::generator(random.generator(random.between(4, 10)) + '1'),
                       random.between(2, 5), round % 2 == 0};
        code.maxFlips = random.between(2, 4);
        const Corrector corrector(code);
        for (int trial = 0; trial < 12; ++trial) {
            const Bits word = reference::bits(random.digits(code.wordBits()));
            const std::vector<Bits> nearest = nearestCodewords(corrector, word);
            const bool reached = nearest.size() == 1 && (nearest.front() ^ word).weight() <= code.maxFlips;
            const Decoding decoding = corrector.decode(word);
            ASSERT_EQ(decoding.status != Status::Uncorrectable, reached)
                << code.generator.bits().digits() << ' ' << word.digits();
            EXPECT_EQ(decoding.corrected, reached ? nearest.front() : word);
            EXPECT_EQ(decoding.powers, (decoding.corrected ^ word).powers());
        }
    }
}

TEST(SyndromeTable, TheFifteenFiveCodeCorrectsEveryThreeFlips) {
    BlockCode code{reference::generator("10100110111"), 5};
    code.maxFlips = 3;
    const Corrector corrector(code);
    int corrected = 0;
    for (unsigned error = 1; error < 1U << 15; ++error) {
        if (std::popcount(error) <= 3) {
            corrected += corrector.pass(reference::bits("10110"), Bits::fromNumber(error, 15)).outcome ==
                                 DecodeOutcome::Corrected
                             ? 1
                             : 0;
        }
    }
    EXPECT_EQ(corrected, 15 + 105 + 455);
}

}  // namespace
}  // namespace crclab
