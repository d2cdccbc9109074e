#include "core/inspect/mismatch/identify.h"

#include <gtest/gtest.h>

#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"

namespace crclab {
namespace {

using Mistakes = std::vector<Mistake>;

/// The common right-shifting CRC loop, written out so that a test can simulate mistakes in it.
std::uint32_t rightShiftingCrc(const std::string& bytes, std::uint32_t poly, std::uint32_t state) {
    for (const char byte : bytes) {
        state ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            state = (state >> 1) ^ ((state & 1) != 0 ? poly : 0);
        }
    }
    return state;
}

std::uint32_t leftShiftingCrc(const std::string& bytes, std::uint32_t poly, std::uint32_t state) {
    for (const char byte : bytes) {
        state ^= std::uint32_t{static_cast<unsigned char>(byte)} << 24;
        for (int bit = 0; bit < 8; ++bit) {
            state = (state << 1) ^ ((state >> 31) != 0 ? poly : 0);
        }
    }
    return state;
}

std::uint32_t zipCrc(const std::string& bytes) {
    return ~rightShiftingCrc(bytes, 0xEDB88320, ~0U);
}

std::vector<Match> matchesFor(const std::string& bytes, const std::string& seen,
                              const char* model = nullptr) {
    return identify({{Bits::fromBytes(bytes)}}, *readSeenValue(seen),
                    model != nullptr ? std::optional(findModel(model)->model) : std::nullopt);
}

Mistakes mistakesFor(const std::string& bytes, const std::string& seen, const char* model) {
    const std::vector<Match> matches = matchesFor(bytes, seen, model);
    EXPECT_FALSE(matches.empty()) << seen;
    return matches.empty() ? Mistakes{Mistake::AnotherModel, Mistake::AnotherModel}
                           : matches.front().mistakes;
}

TEST(Identify, NamesEachSimulatedMistake) {
    using namespace std::string_literals;
    const std::string bytes = "one\0two, three!!"s;
    const std::vector<std::pair<std::uint32_t, Mistakes>> cases{
        {zipCrc(bytes), {}},
        {zipCrc(bytes + "\r\n"), {Mistake::TrailingNewline}},
        {zipCrc(bytes + '\0'), {Mistake::TrailingZero}},
        {zipCrc("one"), {Mistake::CutAtZero}},
        {zipCrc(bytes.substr(2)), {Mistake::LeadingBytesSkipped}},
        {zipCrc(bytes.substr(0, 12)), {Mistake::TrailingBytesSkipped}},
        {zipCrc(bytes.substr(1, 14)), {Mistake::LeadingBytesSkipped, Mistake::TrailingBytesSkipped}},
        {zipCrc("\0eno,owtrht !!ee"s), {Mistake::PackedIntoWords}},
        {~rightShiftingCrc(bytes, 0xEDB88320, 0), {Mistake::NoInit}},
        {~zipCrc(bytes), {Mistake::NoFinalXor}},
        {leftShiftingCrc(bytes, 0x04C11DB7, 0), {Mistake::PlainDivision}},
        {~rightShiftingCrc(bytes, 0x04C11DB7, ~0U), {Mistake::RightShiftUnreversed}},
        {~leftShiftingCrc(bytes, 0xEDB88320, ~0U), {Mistake::LeftShiftReversed}},
        {~rightShiftingCrc(bytes, 0x82F63B78, ~0U), {Mistake::AnotherModel}}};
    for (const auto& [crc, mistakes] : cases) {
        EXPECT_EQ(mistakesFor(bytes, "0x" + Bits::fromNumber(crc, 32).hex(), "CRC-32"), mistakes) << crc;
    }
    EXPECT_EQ(mistakesFor(bytes, std::to_string(zipCrc(bytes)), "CRC-32"), Mistakes{Mistake::Decimal});
    const std::uint32_t widened = leftShiftingCrc("\0\0\0a\0\0\0b"s, 0x04C11DB7, ~0U);
    EXPECT_EQ(mistakesFor("ab", "0x" + Bits::fromNumber(widened, 32).hex(), "CRC-32/MPEG-2"),
              Mistakes{Mistake::WidenedToWords});
    EXPECT_EQ(mistakesFor("\1\3\0\0\0\n"s, "FFFFCDC5", "CRC-16/MODBUS"), Mistakes{Mistake::SignExtended});
    EXPECT_EQ(mistakesFor("\x40\0\0\0\0"s, "0x95", "CRC-7/MMC"), Mistakes{Mistake::EndBit});
    EXPECT_EQ(mistakesFor("\x40\0\0\0\0"s, "0x94", "CRC-7/MMC"), Mistakes{Mistake::LeftAligned});
}

TEST(Identify, NamesADivisionWithoutAppendedZeros) {
    const std::vector<Match> matches = matchesFor("123456789", "0xBEEF");
    ASSERT_FALSE(matches.empty());
    EXPECT_EQ(matches.front().crc()->model.name, "CRC-16/XMODEM");
    EXPECT_EQ(matches.front().mistakes, Mistakes{Mistake::ZerosNotAppended});

    // The register starts at ones, and each byte enters low bit first.
    std::string crc =
        reference::remainder(std::string(32, '1') + reference::enteringBits("abcde", true), reference::crc32);
    std::ranges::reverse(crc);
    reference::addAt(crc, 0, std::string(32, '1'));
    EXPECT_EQ(mistakesFor("abcde", "0x" + reference::bits(crc).hex(), "CRC-32"),
              Mistakes{Mistake::ZerosNotAppended});
}

TEST(Identify, AnExactMatchIsFollowedOnlyByAFewNamesForTheSameComputation) {
    // The catalogue's check values of CRC-8/SMBUS, CRC-5/USB and CRC-16/XMODEM.
    for (const char* seen : {"0xF4", "0x19", "0x31C3"}) {
        const std::vector<Match> matches = matchesFor("123456789", seen);
        ASSERT_FALSE(matches.empty());
        EXPECT_TRUE(matches.front().mistakes.empty()) << seen;
        EXPECT_LE(matches.size(), 3) << seen;
        for (const Match& match : matches) {
            EXPECT_TRUE(match.isExact() ||
                        match.crc()->computed.hasSameParameters(matches.front().crc()->computed))
                << seen;
        }
    }
}

TEST(Identify, BytesAreInTheOrderOfTheWireAndANumberIsANumber) {
    const std::string request("\x01\x03\x00\x00\x00\x0A", 6);
    for (const char* seen : {"C5 CD", "0xC5, 0xCD", "c5:cd", "[197, 205]", "[-59, -51]", "b'\\xc5\\xcd'",
                             "CDC5", "0xCDC5", "52 677", "zcU="}) {
        EXPECT_EQ(mistakesFor(request, seen, "MODBUS"), Mistakes{}) << seen;
    }
    for (const char* seen : {"CD C5", "[CD][C5]", "C5CD", "0xC5CD"}) {
        EXPECT_EQ(mistakesFor(request, seen, "MODBUS"), Mistakes{Mistake::BytesSwapped}) << seen;
    }
    // XMODEM sends its high byte first.
    EXPECT_EQ(mistakesFor("123456789", "31 C3", "XMODEM"), Mistakes{});
    EXPECT_EQ(mistakesFor("123456789", "C3 31", "XMODEM"), Mistakes{Mistake::BytesSwapped});
    EXPECT_EQ(mistakesFor("123456789", "CBF4 3926", "CRC-32"), Mistakes{});
}

TEST(Identify, RecognisesASumOrAnXorAsNoCrc) {
    // The digits 1 to 9 add up to 0x1DD, and their XOR is 0x31.
    const std::vector<std::pair<const char*, Checksum>> cases{
        {"0x31", {ChecksumKind::Xor, 8}},
        {"DD", {ChecksumKind::Sum, 8}},
        {"01 DD", {ChecksumKind::Sum, 16}},
        {"0x23", {ChecksumKind::Sum, 8, ChecksumFinish::Negated}},
        {"0xFE22", {ChecksumKind::Sum, 16, ChecksumFinish::Inverted}}};
    for (const auto& [seen, expected] : cases) {
        const std::vector<Match> matches = matchesFor("123456789", seen);
        ASSERT_TRUE(!matches.empty() && matches.front().checksum() != nullptr) << seen;
        const Checksum& found = *matches.front().checksum();
        EXPECT_EQ(std::tie(found.kind, found.width, found.finish),
                  std::tie(expected.kind, expected.width, expected.finish))
            << seen;
    }
}

TEST(Identify, WarnsOfChanceOnlyWhereItIsLikely) {
    EXPECT_TRUE(matchesFor("123456789", "0xA1").front().mayBeChance);
    EXPECT_FALSE(matchesFor("123456789", "-873187034").front().mayBeChance);
    EXPECT_TRUE(matchesFor(std::string(4, '\0'), "0x0000").front().mayBeChance);
    EXPECT_TRUE(matchesFor("123456789", "0x12345678").empty());
}

TEST(Identify, ARandomValueIsSeldomExplainedWithoutAWarning) {
    reference::Random random(24);
    int confident = 0;
    for (int round = 0; round < 150; ++round) {
        const std::vector<Match> matches =
            matchesFor(random.bytes(12), "0x" + Bits::fromBytes(random.bytes(2)).hex());
        confident += !matches.empty() && !matches.front().mayBeChance ? 1 : 0;
    }
    EXPECT_LE(confident, 5);
}

TEST(Identify, TriesNothingOnceCancelled) {
    EXPECT_TRUE(identify({{Bits::fromBytes("123456789")}}, *readSeenValue("0xCBF43926"), {}, [] {
                    return true;
                }).empty());
}

}  // namespace
}  // namespace crclab
