#include "core/analyse/missed_errors.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/analyse/best.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

std::size_t flipsIn(const std::string& error) {
    return static_cast<std::size_t>(std::ranges::count(error, '1'));
}

std::size_t spanOf(const std::string& error) {
    return error.rfind('1') - error.find('1') + 1;
}

bool hasShape(const std::string& error, const ErrorShape& shape) {
    return shape.weight.value_or(flipsIn(error)) == flipsIn(error) &&
           shape.burst.value_or(spanOf(error)) == spanOf(error);
}

void expectTrueExamples(const MissedErrors& missed, const std::string& divisor, std::size_t dataBits,
                        const ErrorShape& shape) {
    std::set<std::string> distinct;
    for (const Bits& example : missed.examples) {
        const std::string error = example.digits();
        EXPECT_EQ(error.size(), dataBits + divisor.size() - 1);
        EXPECT_TRUE(reference::divides(divisor, error) && hasShape(error, shape)) << divisor << ' ' << error;
        distinct.insert(error);
    }
    EXPECT_EQ(distinct.size(), missed.examples.size());
}

void expectLikeAllMultiples(const std::string& divisor, std::size_t dataBits,
                            const std::vector<ErrorShape>& shapes) {
    std::vector<std::string> multiples;
    for (std::uint64_t factor = 1; factor < std::uint64_t{1} << dataBits; ++factor) {
        multiples.push_back(reference::product(Bits::fromNumber(factor, dataBits).digits(), divisor));
    }
    for (const ErrorShape& shape : shapes) {
        const auto count = static_cast<std::size_t>(std::ranges::count_if(
            multiples, [&shape](const std::string& error) { return hasShape(error, shape); }));
        const MissedErrors missed = findMissedErrors(reference::generator(divisor), dataBits, shape);
        ASSERT_TRUE(missed.count);
        ASSERT_EQ(missed.count->decimal(), std::to_string(count))
            << divisor << " k=" << dataBits << " w=" << shape.weight.value_or(0)
            << " b=" << shape.burst.value_or(0);
        EXPECT_EQ(missed.examples.size(), std::min<std::size_t>(count, 20)) << divisor << " k=" << dataBits;
        EXPECT_EQ(missed.whyNone.has_value(), count == 0);
        expectTrueExamples(missed, divisor, dataBits, shape);
    }
}

TEST(MissedErrors, AreTheMultiplesOfTheGeneratorWithThatShape) {
    reference::Random random(30);
    std::vector<std::string> divisors{"10", "1000", "11", "1100", "101"};
    for (const std::size_t degree : {2, 3, 4, 5, 6, 7, 8, 21, 24, 33}) {
        divisors.push_back(random.generator(degree));
        divisors.push_back(random.generator(degree - 1) + '1');
    }
    for (const std::string& divisor : divisors) {
        const std::size_t dataBits = random.between(1, 9);
        const std::size_t wordBits = dataBits + divisor.size() - 1;
        std::vector<ErrorShape> shapes;
        for (std::size_t size = 1; size <= wordBits + 1; ++size) {
            shapes.insert(shapes.end(), {{size, {}},
                                         {{}, size},
                                         {size, random.between(divisor.size() - 1, wordBits)},
                                         {random.between(1, size), size}});
        }
        expectLikeAllMultiples(divisor, dataBits, shapes);
    }
}

TEST(MissedErrors, SayWhyThereAreNone) {
    const auto why = [](const char* divisor, std::size_t dataBits, const ErrorShape& shape) {
        return findMissedErrors(reference::generator(divisor), dataBits, shape).whyNone;
    };
    EXPECT_EQ(why("1011", 4, {8, {}}), WhyNoneMissed::DoesNotFit);
    EXPECT_EQ(why("1011", 4, {1, {}}), WhyNoneMissed::SingleBit);
    EXPECT_EQ(why("1011", 4, {2, {}}), WhyNoneMissed::WithinPeriod);
    EXPECT_EQ(why("1011", 4, {{}, 3}), WhyNoneMissed::ShortBurst);
    EXPECT_EQ(why("1011", 4, {5, {}}), WhyNoneMissed::Counted);
    EXPECT_EQ(why("11101", 20, {3, {}}), WhyNoneMissed::OddWeight);
}

// Koopman gives the count, and the lengths at which the distance falls.
TEST(MissedErrors, OfCrc32AtRealLengths) {
    const Generator crc32 = reference::generator(reference::crc32);
    EXPECT_EQ(findMissedErrors(crc32, 12'112, {4, {}}).count, Integer(223'059));
    EXPECT_EQ(findMissedErrors(crc32, 268, {5, {}}).count, Integer());
    EXPECT_EQ(findMissedErrors(crc32, 269, {5, {}}).count, Integer(1));
    for (const ErrorShape& shape :
         std::vector<ErrorShape>{{6, {}}, {20, {}}, {700, {}}, {40, 900}, {{}, 500}}) {
        const MissedErrors missed = findMissedErrors(crc32, 1000, shape);
        EXPECT_EQ(missed.examples.size(), 20);
        expectTrueExamples(missed, reference::crc32, 1000, shape);
    }
}

TEST(MissedErrors, ASearchThatRunsOutClaimsNothing) {
    const MissedErrors missed =
        findMissedErrors(reference::generator(reference::crc32), 3000, {5, 2000}, Budget(0));
    EXPECT_FALSE(missed.count);
    EXPECT_FALSE(missed.whyNone);
}

TEST(FewestCheckBits, AreThoseOfTheHammingBound) {
    for (const auto& [dataBits, degree] : std::map<std::size_t, std::size_t>{
             {1, 2}, {4, 3}, {5, 4}, {11, 4}, {12, 5}, {16, 5}, {26, 5}, {27, 6}, {1 << 20, 21}}) {
        EXPECT_EQ(leastDegreeToCorrect(dataBits), degree);
    }
}

TEST(FewestCheckBits, TheGeneratorsGiveEachBitItsOwnSyndrome) {
    for (std::size_t dataBits = 1; dataBits <= 40; ++dataBits) {
        const std::size_t degree = leastDegreeToCorrect(dataBits);
        std::vector<Generator> expected;
        for (std::uint64_t terms = 0; terms < std::uint64_t{1} << degree; ++terms) {
            const std::string divisor = '1' + Bits::fromNumber(terms, degree).digits();
            std::set<std::string> syndromes{std::string(degree, '0')};
            for (std::size_t power = 0; power < dataBits + degree; ++power) {
                syndromes.insert(reference::remainder('1' + std::string(power, '0'), divisor));
            }
            if (syndromes.size() == dataBits + degree + 1) {
                expected.push_back(reference::generator(divisor));
            }
        }
        EXPECT_EQ(generatorsThatCorrect(dataBits, 100), expected) << dataBits;
    }
}

}  // namespace
}  // namespace crclab
