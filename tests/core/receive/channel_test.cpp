#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <set>

#include "core/algebra/period.h"
#include "core/receive/diagnosis.h"
#include "core/receive/hide_error.h"
#include "core/receive/noise.h"
#include "core/receive/reception.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

/// Every error of `length` bits that `divisor` misses, by the reference division.
std::vector<std::uint64_t> missedErrors(const std::string& divisor, std::size_t length) {
    std::vector<std::uint64_t> missed;
    for (std::uint64_t error = 1; error >> length == 0; ++error) {
        if (reference::divides(divisor, Bits::fromNumber(error, length).digits())) {
            missed.push_back(error);
        }
    }
    return missed;
}

std::size_t extentOf(std::uint64_t error) {
    return std::bit_width(error >> std::countr_zero(error));
}

/// Whether `error` belongs to a class, with the limits that the diagnosis gives.
bool isInClass(ErrorClass kind, const Diagnosis& diagnosis, std::uint64_t error) {
    switch (kind) {
    case ErrorClass::SingleBit:
        return std::popcount(error) == 1;
    case ErrorClass::OddCount:
        return std::popcount(error) % 2 == 1;
    case ErrorClass::ShortBurst:
        return extentOf(error) <= diagnosis.maxBurst;
    case ErrorClass::WithinPeriod:
        return std::popcount(error) == 2 && extentOf(error) - 1 < diagnosis.period;
    }
    return false;
}

TEST(Diagnosis, EveryStatedReasonIsTrueForEveryErrorOfSmallCodes) {
    constexpr std::size_t length = 10;
    std::set<ErrorClass> seen;
    for (std::uint64_t number = 2; number < 64; ++number) {
        const std::string divisor = Bits::fromNumber(number, 6).trimmed().digits();
        const std::vector<std::uint64_t> missed = missedErrors(divisor, length);
        for (std::uint64_t error = 1; error >> length == 0; ++error) {
            const Bits pattern = Bits::fromNumber(error, length);
            const Diagnosis diagnosis = diagnose(pattern, reference::generator(divisor));
            ASSERT_EQ(diagnosis.remainder.digits(), reference::remainder(pattern.digits(), divisor));
            ASSERT_EQ(diagnosis.isMissed(), std::ranges::binary_search(missed, error));
            ASSERT_EQ(diagnosis.extent, extentOf(error));
            if (diagnosis.isMissed()) {
                ASSERT_EQ(reference::product(diagnosis.cofactor.digits(), divisor),
                          pattern.trimmed().digits());
            }
            for (const ErrorClass kind : diagnosis.guarantees) {
                seen.insert(kind);
                const auto isAlike = [&](std::uint64_t other) { return isInClass(kind, diagnosis, other); };
                ASSERT_TRUE(isAlike(error) && std::ranges::none_of(missed, isAlike))
                    << divisor << " " << error;
            }
        }
    }
    EXPECT_EQ(seen.size(), 4U);
}

TEST(Diagnosis, GivesEveryGuaranteeThatApplies) {
    // 11101 = (x + 1)(x^3 + x + 1) has the period 7.
    const auto guaranteesFor = [](const char* error) {
        return diagnose(reference::bits(error), reference::generator("11101")).guarantees;
    };
    using enum ErrorClass;
    EXPECT_EQ(guaranteesFor("1110"), (std::vector{OddCount, ShortBurst}));
    EXPECT_EQ(guaranteesFor("1001"), (std::vector{ShortBurst, WithinPeriod}));
    EXPECT_EQ(guaranteesFor("100101"), std::vector{OddCount});
    EXPECT_EQ(guaranteesFor("10001"), std::vector{WithinPeriod});
    EXPECT_EQ(guaranteesFor("100"), std::vector{SingleBit});
}

TEST(Period, MatchesPublishedValues) {
    EXPECT_EQ(periodUpTo(reference::generator("100101"), 100), 31U);
    EXPECT_EQ(periodUpTo(reference::generator("10001000000100001"), 70'000), 32'767U);
    EXPECT_EQ(periodUpTo(reference::generator("100101"), 30), std::nullopt);
    EXPECT_EQ(periodUpTo(reference::generator("1010"), 100), std::nullopt);
}

TEST(Fool, HidesAnErrorExactlyWhenBruteForceCan) {
    constexpr std::size_t length = 9;
    for (const std::string divisor : {"11", "100", "1010", "1101", "10001", "110101", "10011011"}) {
        const std::vector<std::uint64_t> missed = missedErrors(divisor, length);
        for (std::uint64_t error = 0; error >> length == 0; ++error) {
            const auto hidden = hideError(Bits::fromNumber(error, length), reference::generator(divisor));
            const auto covers = [error](std::uint64_t other) { return (other & error) == error; };
            ASSERT_EQ(hidden.has_value(), std::ranges::any_of(missed, covers)) << divisor << " " << error;
            if (hidden) {
                const std::uint64_t found = std::stoull(hidden->digits(), nullptr, 2);
                ASSERT_TRUE(covers(found) && std::ranges::binary_search(missed, found))
                    << divisor << " " << error;
            }
        }
    }
}

TEST(Fool, GoesThroughEveryErrorThatIsMissed) {
    constexpr std::size_t length = 8;
    for (const std::string divisor : {"11", "1010", "1101", "1000011"}) {
        const std::vector<std::uint64_t> missed = missedErrors(divisor, length);
        std::set<std::uint64_t> reached;
        Bits error = Bits::fromNumber(missed.back(), length);
        while (reached.insert(error.number()).second) {
            error = *nextEquivalentError(error, reference::generator(divisor));
        }
        EXPECT_TRUE(std::ranges::equal(reached, missed)) << divisor;
    }
    EXPECT_EQ(nextEquivalentError(reference::bits("1101"), reference::generator("1101")), std::nullopt);
}

TEST(Fool, HidesAFlipFromWideGenerators) {
    reference::Random random(13);
    for (const std::string& divisor : {std::string(reference::crc32), random.generator(127) + "1"}) {
        Bits error(3000);
        error.flip(17);
        const Bits hidden = *hideError(error, reference::generator(divisor));
        EXPECT_TRUE(hidden[17]);
        EXPECT_EQ(reference::remainder(hidden.digits(), divisor).find('1'), std::string::npos);
    }
}

TEST(Noise, RepeatsForASeedAndKeepsItsRate) {
    EXPECT_EQ(Noise(7).atRate(500, 0.2), Noise(7).atRate(500, 0.2));
    EXPECT_NE(Noise(7).atRate(500, 0.2), Noise(8).atRate(500, 0.2));
    EXPECT_NEAR(static_cast<double>(Noise(1).atRate(100'000, 0.03).weight()), 3000, 4 * 54);
    EXPECT_TRUE(Noise(1).atRate(100, 0).isZero());
    EXPECT_EQ(Noise(1).atRate(100, 1).weight(), 100U);
    EXPECT_EQ(Noise(1).ofWeight(2, 2).weight(), 2U);
    // The standard fixes the engine's 10,000th value at 9981545732273789042, which is 0.5411 of its range.
    EXPECT_TRUE(Noise(5489).atRate(10'000, 0.5412).hasPower(0));
    EXPECT_FALSE(Noise(5489).atRate(10'000, 0.5410).hasPower(0));
}

TEST(Reception, InsertedZerosGoUnnoticed) {
    const Reception reception = transmit(reference::bits("100100001"), {}, true, 2);
    EXPECT_EQ(reception.received.digits(), "00100100001");
    EXPECT_EQ(verdictOf(reception, {Side::Receiver, reception.received, reference::generator("1101"),
                                    SerialForm::Divider}),
              Verdict::Undetected);
}

}  // namespace
}  // namespace crclab
