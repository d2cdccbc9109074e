#include "core/correct/correction.h"

#include <gtest/gtest.h>

#include <map>

#include "tests/support/reference.h"

namespace crclab {
namespace {

using Outcomes = std::map<DecodeOutcome, int>;

Corrector labCorrector(bool parity) {
    return Corrector({reference::generator("100101"), 16, parity});
}

/// Counts the decoder's outcomes over all single-bit errors or, with `pairs`, all double-bit errors.
Outcomes outcomesOf(const Corrector& corrector, bool pairs) {
    Outcomes outcomes;
    const Bits data = reference::bits("1011101110101010");
    for (std::size_t one = 0; one < corrector.code().wordBits(); ++one) {
        for (std::size_t other = 0; other < (pairs ? one : 1); ++other) {
            Bits error;
            error.flipPower(one);
            if (pairs) {
                error.flipPower(other);
            }
            const TransmissionResult transmitted = corrector.pass(data, error);
            EXPECT_TRUE(pairs || (transmitted.decoding.powers == std::vector{one} &&
                                  transmitted.decoding.message == data));
            ++outcomes[transmitted.outcome];
        }
    }
    return outcomes;
}

TEST(Correction, TheLabsSixteenConstants) {
    std::string hex;
    for (const Bits& constant : labCorrector(false).code().constants()) {
        hex += constant.hex() + " ";
    }
    EXPECT_EQ(hex, "05 0A 14 0D 1A 11 07 0E 1C 1D 1F 1B 13 03 06 0C ");
}

TEST(Correction, WithoutParityCorrectsAllSingleErrorsAnd135DoubleOnesWrongly) {
    EXPECT_EQ(outcomesOf(labCorrector(false), false), (Outcomes{{DecodeOutcome::Corrected, 21}}));
    EXPECT_EQ(outcomesOf(labCorrector(false), true),
              (Outcomes{{DecodeOutcome::Flagged, 75}, {DecodeOutcome::Wrong, 135}}));
}

TEST(Correction, WithParityCorrectsAllSingleErrorsAndFlagsAllDoubleOnes) {
    EXPECT_EQ(outcomesOf(labCorrector(true), false), (Outcomes{{DecodeOutcome::Corrected, 22}}));
    EXPECT_EQ(outcomesOf(labCorrector(true), true), (Outcomes{{DecodeOutcome::Flagged, 231}}));
}

TEST(Correction, TheNetlistsEqualTheDivisionForRandomGenerators) {
    reference::Random random(14);
    for (std::size_t degree = 1; degree <= maxDegree; ++degree) {
        const std::string divisor = random.generator(degree);
        const std::string data = random.digits(random.between(1, maxParallelBits));
        const Corrector corrector({reference::generator(divisor), data.size()});
        const std::string check = reference::checkBits(data, divisor);
        ASSERT_EQ(corrector.encode(reference::bits(data)).word.digits(), data + check);
        const std::string word = random.digits(data.size() + degree);
        ASSERT_EQ(corrector.decode(reference::bits(word)).syndrome.digits(),
                  reference::remainder(word, divisor));
    }
}

TEST(Correction, CorrectsExactlyTheWordsWithOneNearestCodeword) {
    for (std::uint64_t number = 2; number < 32; ++number) {
        const std::string divisor = Bits::fromNumber(number, 5).trimmed().digits();
        for (const bool parity : {false, true}) {
            const Corrector corrector({reference::generator(divisor), 4, parity});
            const std::size_t length = corrector.code().wordBits();
            const auto isCodeword = [&](const Bits& word) {
                return (!parity || word.weight() % 2 == 0) &&
                       reference::divides(divisor, word.digits().substr(0, corrector.code().codeBits()));
            };
            for (std::uint64_t value = 0; value >> length == 0; ++value) {
                std::vector<Bits> neighbours;
                for (std::size_t power = 0; power < length; ++power) {
                    if (const Bits other = Bits::fromNumber(value ^ (std::uint64_t{1} << power), length);
                        isCodeword(other)) {
                        neighbours.push_back(other);
                    }
                }
                const Bits word = Bits::fromNumber(value, length);
                const Decoding decoding = corrector.decode(word);
                const bool correctable = !isCodeword(word) && neighbours.size() == 1;
                ASSERT_EQ(decoding.status == Status::Clean, isCodeword(word)) << divisor << " " << value;
                ASSERT_EQ(decoding.status == Status::Corrected, correctable) << divisor << " " << value;
                ASSERT_EQ(decoding.corrected, correctable ? neighbours.front() : word);
                ASSERT_EQ(decoding.reason == UncorrectableReason::SharedSyndrome,
                          !isCodeword(word) && neighbours.size() > 1);
            }
        }
    }
}

}  // namespace
}  // namespace crclab
