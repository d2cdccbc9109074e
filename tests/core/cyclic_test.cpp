#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <set>

#include "core/analyse/analysis.h"
#include "core/cyclic/cyclic_code.h"
#include "core/cyclic/divisors.h"
#include "core/notation/read_generator.h"
#include "core/practice/mistakes.h"
#include "core/trace/trace.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

using reference::bits;
using reference::Random;

std::vector<std::string> digitsOf(const std::vector<Bits>& all) {
    std::vector<std::string> texts;
    texts.reserve(all.size());
    for (const Bits& one : all) {
        texts.push_back(one.digits());
    }
    return texts;
}

using Texts = std::vector<std::string>;

/// The XOR of the rows that the message selects.
std::string combination(const BitMatrix& rows, const std::string& message) {
    std::string sum(rows.front().size(), '0');
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (message[row] == '1') {
            reference::addAt(sum, 0, rows[row].digits());
        }
    }
    return sum;
}

TEST(CyclicCode, TheTextbooksSevenFourCode) {
    const CyclicCode code{reference::generator("1011"), 4};
    EXPECT_EQ(digitsOf(code.shifts()), (Texts{"1011000", "0101100", "0010110", "0001011"}));
    EXPECT_EQ(digitsOf(code.generatorMatrix()), (Texts{"1000101", "0100111", "0010110", "0001011"}));
    EXPECT_EQ(digitsOf(code.checkMatrix()), (Texts{"1110100", "0111010", "1101001"}));
    EXPECT_EQ(code.checkPolynomial(), bits("10111"));
    EXPECT_EQ((CyclicCode{code.generator, 3}.checkPolynomial()), std::nullopt);
}

TEST(CyclicCode, GTimesHTransposedIsZeroAndTheRowOperationsGiveG) {
    Random random(18);
    for (int round = 0; round < 60; ++round) {
        const CyclicCode code{
            reference::generator(random.generator(random.between(1, round < 50 ? 12 : 128))),
            random.between(1, 40)};
        const BitMatrix systematic = code.generatorMatrix();
        const BitMatrix check = code.checkMatrix();
        BitMatrix rows = code.shifts();
        for (std::size_t row = rows.size(); row-- > 0;) {
            for (const Bits& line : check) {
                std::size_t shared = 0;
                for (const std::size_t power : systematic[row].powers()) {
                    shared += line.hasPower(power) ? 1 : 0;
                }
                ASSERT_EQ(shared % 2, 0) << code.generator.bits().digits();
            }
            for (const std::size_t other : code.rowsAddedTo(row)) {
                rows[row] = rows[row] ^ rows[other];
            }
        }
        EXPECT_EQ(rows, systematic);
        for (std::size_t row = 0; row < check.size(); ++row) {
            EXPECT_EQ(check[row].lowest(code.checkBits()).powers(), std::vector{code.checkBits() - 1 - row});
        }
    }
}

TEST(CyclicCode, TheRowsSpanTheMultiplesAndBothEncodingsGiveThem) {
    Random random(19);
    for (int round = 0; round < 60; ++round) {
        const std::string generator = random.generator(random.between(1, round < 50 ? 8 : 40));
        const CyclicCode code{reference::generator(generator), random.between(1, 8)};
        const Texts divided = digitsOf(code.codewords());
        const Texts multiplied = digitsOf(code.codewords(true));
        std::set<std::string> multiples;
        std::size_t minWeight = code.wordBits();
        for (std::size_t value = 0; value < divided.size(); ++value) {
            const std::string message = Bits::fromNumber(value, code.dataBits).digits();
            const std::string product = reference::product(message, generator);
            multiples.insert(product);
            minWeight = value == 0 ? minWeight : std::min(minWeight, bits(product).weight());
            ASSERT_EQ(multiplied[value], product);
            ASSERT_EQ(combination(code.shifts(), message), product);
            ASSERT_EQ(divided[value], message + reference::checkBits(message, generator));
            ASSERT_EQ(combination(code.generatorMatrix(), message), divided[value]);
        }
        EXPECT_EQ(std::set(divided.begin(), divided.end()), multiples);
        EXPECT_EQ(multiples.size(), std::size_t{1} << code.dataBits);
        EXPECT_EQ(minDistanceOf(code.generator, code.dataBits).value, minWeight);

        const bool closed = std::ranges::all_of(multiples, [&](const std::string& word) {
            EXPECT_EQ(rotated(bits(word), 1).digits(), word.substr(1) + word[0]);
            return multiples.contains(word.substr(1) + word[0]);
        });
        EXPECT_EQ(code.checkPolynomial().has_value(), closed) << generator << ' ' << code.dataBits;
    }
}

TEST(Divisors, AreThoseThatTrialDivisionFinds) {
    for (std::size_t length = minCycleBits; length <= 15; ++length) {
        Texts expected;
        for (std::uint64_t value = 2; value < std::uint64_t{1} << length; ++value) {
            if (const std::string divisor = Bits::fromNumber(value, length).trimmed().digits();
                reference::divides(divisor, '1' + std::string(length - 1, '0') + '1')) {
                expected.push_back(divisor);
            }
        }
        const std::vector<Bits> factors = factorsOfCycle(length);
        EXPECT_EQ(countOfDivisors(factors), expected.size());
        EXPECT_EQ(digitsOf(smallestDivisors(factors, 1000)), expected) << length;
        expected.resize((expected.size() + 1) / 2);
        EXPECT_EQ(digitsOf(smallestDivisors(factors, expected.size())), expected) << length;
    }
}

TEST(Divisors, EveryLengthHasAFactorForEachCyclotomicCoset) {
    for (std::size_t length = minCycleBits; length <= maxCycleBits; ++length) {
        const std::size_t odd = length >> std::countr_zero(length);
        std::set<std::set<std::size_t>> cosets;
        for (std::size_t power = 0; power < odd; ++power) {
            std::set<std::size_t> coset;
            for (std::size_t member = power; coset.insert(member).second;) {
                member = 2 * member % odd;
            }
            cosets.insert(coset);
        }
        const std::vector<Bits> factors = factorsOfCycle(length);
        std::string product = "1";
        for (const Bits& factor : factors) {
            product = reference::product(product, factor.digits());
        }
        EXPECT_EQ(product, '1' + std::string(length - 1, '0') + '1');
        EXPECT_EQ(factors.size(), cosets.size() * (length / odd)) << length;
    }
    // The two generators of the Golay code.
    EXPECT_EQ(digitsOf(factorsOfCycle(23)), (Texts{"11", "101011100011", "110001110101"}));
    EXPECT_EQ(countOfDivisors(factorsOfCycle(255)), (std::uint64_t{1} << 35) - 2);
}

TEST(Multiplier, ItsNetlistAgreesWithTheProductAtEveryClock) {
    Random random(20);
    for (int round = 0; round < 60; ++round) {
        const std::string generator = random.generator(random.between(1, round < 50 ? 10 : 128));
        const std::size_t degree = generator.size() - 1;
        const std::string message = random.digits(random.between(1, round % 20 == 0 ? 600 : 30));
        const std::string input = message + std::string(degree, '0');
        const Trace sender(Side::Sender, bits(message), reference::generator(generator), SerialForm::Divider,
                           Coding{true});
        ASSERT_EQ(sender.codeword().digits(), reference::product(message, generator));
        std::string left;
        for (const ClockRecord& record : sender.run().records(1, sender.clockCount())) {
            left += record.output ? '1' : '0';
            ASSERT_EQ(left + record.contents.digits(),
                      reference::product(input.substr(0, left.size()), generator));
            ASSERT_EQ(sender.run().registerAfter(left.size()), record.contents);
        }
        EXPECT_EQ(left, sender.codeword().digits());
        const Trace receiver = sender.with(Side::Receiver, sender.codeword());
        EXPECT_TRUE(receiver.accepts());
        EXPECT_EQ(receiver.message().digits(), message);
    }
}

TEST(Preset, BothCircuitsAgreeWithTheirDivisionsAndTheReceiverAccepts) {
    Random random(21);
    for (int round = 0; round < 100; ++round) {
        const std::string generator = random.generator(random.between(1, 20));
        const std::size_t degree = generator.size() - 1;
        const std::string preset = random.digits(degree);
        const std::string message = random.digits(random.between(1, 30));
        for (const SerialForm form : {SerialForm::Divider, SerialForm::Premultiplied}) {
            const Trace sender(Side::Sender, bits(message), reference::generator(generator), form,
                               Coding{.preset = bits(preset)});
            for (std::size_t clock = 0; clock <= sender.clockCount(); ++clock) {
                std::string taken = (message + std::string(degree, '0')).substr(0, clock);
                taken.insert(form == SerialForm::Divider ? 0 : clock, degree, '0');
                reference::addAt(taken, 0, preset);
                ASSERT_EQ(sender.run().registerAfter(clock).digits(), reference::remainder(taken, generator));
            }
            EXPECT_EQ(sender.division().remainder(), sender.run().registerAfter(sender.clockCount()));
            EXPECT_TRUE(sender.with(Side::Receiver, sender.codeword()).accepts());
        }
    }
}

TEST(Preset, AFreeRunHasThePeriodThatClockingFinds) {
    Random random(22);
    for (int round = 0; round < 300; ++round) {
        const std::string generator = random.generator(random.between(1, 9));
        const std::string start = random.digits(generator.size() - 1);
        Texts seen;
        std::string state = start;
        while (std::ranges::count(seen, state) == 0) {
            seen.push_back(state);
            state += '0';
            state = reference::remainder(state, generator);
        }
        const auto leadIn = static_cast<std::size_t>(std::ranges::find(seen, state) - seen.begin());
        const FreeRun run = freeRunOf(reference::generator(generator), bits(start));
        EXPECT_EQ(run.period, Integer(seen.size() - leadIn)) << generator << ' ' << start;
        EXPECT_EQ(run.leadIn, leadIn);
        EXPECT_EQ(run.isMaximalLength,
                  !bits(state).isZero() && seen.size() - leadIn + 1 == std::size_t{1} << start.size());
    }
}

TEST(LowFirst, OnlyDigitsAndPatternsAreReadTheOtherWayRound) {
    const auto read = [](const char* text, std::optional<std::size_t> width = {}) {
        return readGenerator(text, BitOrder::LowFirst, width);
    };
    for (const char* text : {"1101", "1 + x + x^3", "x^3+x+1", "1+x+x^3 = 1101", "XRXRR", "(3, 1, 0)"}) {
        ASSERT_TRUE(read(text)) << text;
        EXPECT_EQ(read(text)->generator.bits(), bits("1011")) << text;
    }
    EXPECT_EQ(read("110", 3)->generator.bits(), bits("1011"));
    EXPECT_EQ(read("0x1021")->generator.bits(), bits("10001000000100001"));
    EXPECT_EQ(read("1+x+x^3 = 1011").failure().fault, Fault::SpellingsDisagree);
    EXPECT_EQ(read("11010").failure().fault, Fault::GeneratorTrailingZero);
    EXPECT_EQ(read("11010").failure().candidates, (Texts{"110101", "1101"}));
    EXPECT_TRUE(isRising(readGenerator("1 + x + x^3", BitOrder::HighFirst)->terms));
    EXPECT_FALSE(isRising(readGenerator("x + 1 + x^3", BitOrder::HighFirst)->terms) ||
                 isRising(readGenerator("1011", BitOrder::HighFirst)->terms));
}

TEST(CyclicExercises, NameTheirMistakes) {
    const Exercise matrix =
        *exerciseFrom(ExerciseKind::Matrix, reference::generator("1011"), bits("1001"), 0);
    EXPECT_TRUE(markAnswer(matrix, bits("1000101010011100101100001011")).right);
    EXPECT_EQ(markAnswer(matrix, bits("1011000010110000101100001011")).mistakes,
              std::vector{HandMistake::NotSystematic});
    EXPECT_EQ(exerciseFrom(ExerciseKind::Matrix, matrix.generator, Bits(15), 0).failure(),
              ExerciseError::MatrixTooLarge);

    const Exercise taps{ExerciseKind::Taps, reference::generator("101001")};
    EXPECT_TRUE(markAnswer(taps, bits("101001")).right);
    EXPECT_EQ(markAnswer(taps, bits("1001")).mistakes, std::vector{HandMistake::DroppedTopTerm});
    EXPECT_EQ(markAnswer(taps, bits("100101")).mistakes,
              (std::vector{HandMistake::Reversed, HandMistake::GatesOnWrongSide}));
}

}  // namespace
}  // namespace crclab
