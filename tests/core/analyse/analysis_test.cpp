#include "core/analyse/analysis.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "core/algebra/period.h"
#include "core/analyse/best.h"
#include "core/analyse/experiment.h"
#include "core/notation/read_generator.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

Budget largeBudget() {
    return Budget(3600);
}

Algebra algebraOf(const char* typed) {
    return Algebra(readGenerator(typed, BitOrder::HighFirst)->generator);
}

/// Every undetected error pattern: the nonzero multiples of `divisor`, at the codeword's length.
std::vector<std::string> multiplesOf(const std::string& divisor, std::size_t dataBits) {
    std::vector<std::string> all;
    for (std::uint64_t cofactor = 1; cofactor >> dataBits == 0; ++cofactor) {
        all.push_back(reference::product(Bits::fromNumber(cofactor, dataBits).digits(), divisor));
    }
    return all;
}

std::size_t onesIn(const std::string& word) {
    return static_cast<std::size_t>(std::ranges::count(word, '1'));
}

TEST(Algebra, MatchesPublishedFacts) {
    const Algebra ccitt = algebraOf("x^16+x^12+x^5+1");
    EXPECT_EQ(ccitt.factors, (std::vector{reference::bits("11"), reference::bits("1111000000011111")}));
    EXPECT_EQ(ccitt.corePeriod->decimal(), "32767");
    EXPECT_EQ(algebraOf("0x04C11DB7").isPrimitive(), true);
    EXPECT_EQ(algebraOf("x^4+x^3+x^2+x+1").isPrimitive(), false);
    EXPECT_EQ(algebraOf("x^64+x^4+x^3+x+1").corePeriod->decimal(), "18446744073709551615");
    EXPECT_EQ(algebraOf("x^128+x^8+x^6+x^2+1").corePeriod->decimal(), "36893488147419103230");  // its square
    EXPECT_TRUE(algebraOf("x^127+x+1").isIrreducible());
    EXPECT_EQ(algebraOf("x^127+x+1").isPrimitive(), std::nullopt);
}

TEST(Algebra, FactorsMultiplyBackAndThePeriodIsTheFirstReturn) {
    reference::Random random(23);
    for (std::size_t round = 0; round < 300; ++round) {
        const std::string part = random.generator(random.between(1, 4));
        const std::string digits = reference::product(
            reference::product(part, part), random.generator(round < 280 ? random.between(1, 8) : 50));
        const Algebra algebra(reference::generator(digits));
        std::string product = "1";
        for (const Bits& factor : algebra.factors) {
            product = reference::product(product, factor.digits());
            for (std::uint64_t other = 2; other < 64 && std::bit_width(other) < factor.size(); ++other) {
                const std::string divisor = Bits::fromNumber(other, 6).trimmed().digits();
                ASSERT_FALSE(reference::divides(divisor, factor.digits())) << digits;
            }
        }
        ASSERT_EQ(product, digits);
        if (round < 280 && algebra.shift == 0) {
            ASSERT_EQ(algebra.corePeriod->small(), periodUpTo(reference::generator(digits), 1 << 16))
                << digits;
        }
    }
}

void expectBruteForce(const std::string& divisor, std::size_t dataBits) {
    const Analysis analysis = analyse(reference::generator(divisor), dataBits);
    const std::size_t length = analysis.wordBits();
    std::vector<std::uint64_t> weights(length + 1);
    std::vector<double> bursts(length + 1);
    for (const std::string& error : multiplesOf(divisor, dataBits)) {
        ++weights[onesIn(error)];
        ++bursts[error.rfind('1') - error.find('1') + 1];
    }
    ASSERT_TRUE(analysis.weights->isComplete());
    for (std::size_t size = 1; size <= length; ++size) {
        ASSERT_EQ(analysis.weights->counts[size].small(), weights[size]) << size;
        const double all =
            std::ldexp(static_cast<double>(length - size + 1), std::max(static_cast<int>(size) - 2, 0));
        ASSERT_NEAR(missedBurstShare(analysis.algebra, dataBits, size) * all, bursts[size], 1e-6) << size;
    }
    for (const double rate : {1e-9, 1e-4, 0.5}) {
        double expected = 0;
        for (std::size_t weight = 1; weight <= length; ++weight) {
            expected += static_cast<double>(weights[weight]) * std::pow(rate, weight) *
                        std::pow(1 - rate, length - weight);
        }
        ASSERT_NEAR(analysis.weights->missProbability(rate), expected, 1e-10 * expected);
    }
    const Distance distance = analysis.distance();
    ASSERT_EQ(distance.value,
              static_cast<std::size_t>(std::ranges::find_if(weights, [](auto count) { return count > 0; }) -
                                       weights.begin()));
    ASSERT_EQ(distance.witness.size(), distance.value);
    ASSERT_LT(*distance.witness.front().small(), length);
}

TEST(Analysis, EqualsBruteForceOnRandomSmallCodes) {
    reference::Random random(24);
    for (int round = 0; round < 250; ++round) {
        const std::string part = random.generator(random.between(1, 4));
        const std::string divisor = round % 3 == 0
                                        ? reference::product(part, part)
                                        : random.generator(round % 25 == 1 ? 22 : random.between(1, 12));
        SCOPED_TRACE(divisor);
        expectBruteForce(divisor, random.between(1, 10));
    }
    expectBruteForce("1000", 3);
}

TEST(Analysis, CountedLightWeightsEqualThoseFromTheDualCode) {
    // x^22 · G(x) misses the same errors as G(x), but is too wide to be counted through the dual code.
    for (const std::string divisor : {"1011", "10001", "110101", "1"}) {
        const std::vector<Integer> counted =
            missedWeights(Algebra(reference::generator(divisor + std::string(22, '0'))), 30, 1, Budget(0.02))
                .counts;
        const std::vector<Integer> dual = dualWeights(reference::generator(divisor + "0"), 30, 32).counts;
        ASSERT_GE(counted.size(), 2U);
        EXPECT_TRUE(std::equal(counted.begin(), counted.end(), dual.begin())) << divisor;
    }
}

TEST(Analysis, ProbabilityOfALongHammingCodeFollowsItsClosedForm) {
    const Weights weights = missedWeights(algebraOf("x^10+x^3+1"), 1013, 3, largeBudget());
    for (const double rate : {0.001, 0.0039, 0.004, 0.1}) {
        const double expected = (1 + 1023 * std::pow(1 - 2 * rate, 512)) / 1024 - std::pow(1 - rate, 1023);
        EXPECT_NEAR(weights.missProbability(rate), expected, 1e-8 * expected);
    }
    EXPECT_NEAR(weights.missProbability(1e-9) / 1e-27, 1023.0 * 1022 / 6, 1);
}

TEST(Analysis, Crc32) {
    const Analysis analysis = analyse(reference::generator(reference::crc32), 12'112);
    EXPECT_EQ(analysis.profile[1].maxLength.small(), 91'607U);
    EXPECT_EQ(analysis.profile[2].maxLength.small(), 2974U);
    EXPECT_EQ(analysis.profile[3].maxLength.small(), 268U);
    EXPECT_EQ(analysis.weights->counts[4].small(), 223'059U);
    EXPECT_FALSE(analysis.weights->hasExactProbability());
}

TEST(Analysis, ASpentBudgetGivesTrueBounds) {
    const Algebra algebra = algebraOf("0x04C11DB7");
    const Profile bounds = distanceProfile(algebra, Budget(3600, [] { return true; }));
    const Profile truth = distanceProfile(algebra, largeBudget());
    ASSERT_EQ(bounds.size(), truth.size());
    EXPECT_FALSE(bounds[1].isExact());
    for (std::size_t step = 0; step < truth.size(); ++step) {
        EXPECT_TRUE(bounds[step].isExact() ? bounds[step].maxLength == truth[step].maxLength
                                           : !(truth[step].maxLength < bounds[step].maxLength));
    }
}

TEST(Analysis, ABudgetCountsWorkAndNotTime) {
    const Budget whole(1e-6);
    const Budget quarter = whole.share(0.25);
    EXPECT_TRUE(quarter.spend(200));
    EXPECT_FALSE(quarter.spend(100));
    EXPECT_TRUE(whole.spend(790));
    EXPECT_FALSE(whole.spend(20));

    // At 2 ns a look-up, a quarter of 1 ms pays for the 125,000 pairs of powers below about x^500.
    const Profile profile = distanceProfile(algebraOf("0x1EDC6F41"), Budget(0.001));
    EXPECT_FALSE(profile[2].isExact());
    EXPECT_NEAR(static_cast<double>(*profile[2].maxLength.small()) + 32, 500, 60);
}

TEST(Analysis, TheRankingEqualsBruteForce) {
    const std::vector<Ranked> ranking = rankGenerators(6, 7);
    ASSERT_EQ(ranking.size(), 32U);
    std::vector<std::pair<int, int>> order;
    for (const Ranked& one : ranking) {
        std::map<std::size_t, int> weights;
        for (const std::string& error : multiplesOf(one.generator.bits().digits(), 7)) {
            ++weights[onesIn(error)];
        }
        EXPECT_EQ(one.distance, weights.begin()->first);
        EXPECT_EQ(one.missedCount.small(), weights.begin()->second);
        order.emplace_back(-static_cast<int>(one.distance), weights.begin()->second);
    }
    EXPECT_TRUE(std::ranges::is_sorted(order));
}

TEST(Experiment, RepeatsForASeedAndSettlesOnTheComputedRate) {
    Experiment whole(reference::generator("1011"), 4, 0.2, 1);
    Experiment pieces(reference::generator("1011"), 4, 0.2, 1);
    whole.send(200'000);
    pieces.send(77);
    pieces.send(199'923);
    EXPECT_EQ(whole.tally().missed, pieces.tally().missed);
    const double expected =
        7 * std::pow(0.2, 3) * std::pow(0.8, 4) + 7 * std::pow(0.2, 4) * std::pow(0.8, 3) + std::pow(0.2, 7);
    EXPECT_NEAR(whole.tally().rate(), expected, whole.tally().high() - whole.tally().low());
    EXPECT_NEAR((Tally{100, 100, 10}).low(), 0.0552, 1e-4);
    EXPECT_NEAR((Tally{100, 100, 10}).high(), 0.1744, 1e-4);
}

}  // namespace
}  // namespace crclab
