#include <gtest/gtest.h>

#include "core/notation/read_generator.h"
#include "core/notation/read_length.h"
#include "core/notation/read_model.h"
#include "tests/support/pasted_bytes.h"

/// What pasted values carry with them: comments, counts, Markdown and other programs' names.
namespace crclab {
namespace {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

std::string hexOfPaste(const std::string& typed) {
    const auto taken = readBytes(typed).taken;
    return taken ? Bits::fromBytes(taken->bytes).hex() : "refused";
}

std::string bitsOfPaste(const std::string& typed) {
    const auto reading = readBits(typed, BitOrder::HighFirst);
    return reading ? reading->bits.digits() : "refused";
}

std::string fallbackBytesOf(const std::string& typed) {
    const ByteChoice choice = readBytes(typed);
    return choice.fallback ? Bits::fromBytes(choice.others[*choice.fallback].bytes).hex() : "none";
}

template <typename T>
std::optional<Fault> faultOfPaste(const Result<T>& result) {
    return result ? std::nullopt : std::optional(result.failure().fault);
}

TEST(PastedComments, AreAskedAboutWhereTheirMarkMaySeparateBytes) {
    for (const char* typed :
         {"48 # 4f # cc 68", "48 4f # cc # 68", "48 // 4f // cc 68", "48 # 4f cc 68", "484f # cc68"}) {
        EXPECT_FALSE(expectReadOrOffered(typed, "\x48\x4f\xcc\x68")) << typed;
        EXPECT_EQ(fallbackBytesOf(typed), "none") << typed;
    }
    EXPECT_EQ(readBytes("48 # 4f", ByteFormat::Hex, {Assumption::Labelled}).taken->bytes, "\x48");
    EXPECT_EQ(hexOfPaste("48 ; 4f -- cc"), "484FCC");
}

TEST(PastedComments, AreNamedIfTheyCouldBeData) {
    const TextPairs cases{{"01 03 // 4f cc", "// 4f cc"},
                          {"01 03 # 40 21", "# 40 21"},
                          {"01 03 # 0x2140", "# 0x2140"},
                          {"\\x01 \\x03 # 4021", "# 4021"},
                          {"0x01 # 0x4f\n0x03", "# 0x4f"},
                          {"TX: 01-03 # 123", "# 123"},
                          {"01 /* 02 */ 03", "/* 02 */"},
                          {"# 4f cc\n01 03", "# 4f cc"},
                          {"[0x01, # 0x02\n0x03]", "# 0x02"},
                          {"uint8_t a[] = {1, /* 2, */ 3};", "/* 2, */"},
                          {"DB 01H, 03H ; 04H", "; 04H"},
                          {"0000: 01 03\n# 0002: 05 06", "# 0002: 05 06"},
                          {"01 03 # crc is c5 cd", "# crc is c5 cd"},
                          {"01 03 # byte 1 of the frame", ""},
                          {"01 /* address */ 03", ""}};
    for (const auto& [typed, comment] : cases) {
        ASSERT_EQ(hexOfPaste(typed), "0103") << typed;
        EXPECT_EQ(readBytes(typed).taken->droppedComment, comment) << typed;
    }
    const auto all = readBytes("01 /* 02 */ 03", ByteFormat::Hex, {Assumption::AllData}).taken;
    EXPECT_EQ(all->bytes, "\1\2\3");
    EXPECT_EQ(all->droppedComment, "");
}

TEST(PastedComments, AreRefusedInBitsAndGenerators) {
    for (const char* typed :
         {"1011 # 11", "1011 // 11", "1011 ; 11", "1011 -- 11", "10 /* 1 */ 11", "x^3+1 # +x"}) {
        EXPECT_EQ(bitsOfPaste(typed), "refused") << typed;
        EXPECT_FALSE(readGenerator(typed, BitOrder::HighFirst)) << typed;
    }
}

TEST(PastedCounts, AreNotData) {
    for (const char* typed :
         {"{24}a1b2c3", "{24} a1 b2 c3", "{24}0xa1b2c3", "codes     : {24}a1b2c3",
          R"("codes" : ["{24}a1b2c3"])",
          "bitbuffer:: Number of rows: 1\n[00] {24} a1 b2 c3 : 10100001 10110010 11000011", "{3} a1 b2 c3",
          "len=3 a1 b2 c3", "len=0x03 a1 b2 c3", "DLC: 03 a1 b2 c3", "[3]a1b2c3", "(3 bytes) a1b2c3"}) {
        EXPECT_EQ(hexOfPaste(typed), "A1B2C3") << typed;
    }
    for (const char* typed : {"{03} a1 b2 c3", "<03> a1 b2 c3", "bytes=03 a1 b2 c3", "bits=24 a1b2c3"}) {
        EXPECT_FALSE(expectReadOrOffered(typed, "\xa1\xb2\xc3")) << typed;
        EXPECT_EQ(fallbackBytesOf(typed), "none") << typed;
    }
    for (const char* typed :
         {"{10}a1c", "[00] {10} a1 c0 : 10100001 11", "{10}1010000111", "len=10 1010000111"}) {
        EXPECT_EQ(bitsOfPaste(typed), "1010000111") << typed;
    }
    EXPECT_EQ(hexOfPaste("{21}{03}{75}"), "210375");
    EXPECT_EQ(hexOfPaste("{02} 31 {03}"), "023103");
    EXPECT_EQ(bitsOfPaste("k = 10 1100"), "101100");
}

TEST(PastedCounts, MustAgreeWithOneRow) {
    const std::vector<std::pair<const char*, Fault>> cases{
        {"{24}a1b2", Fault::BitCountDisagrees},
        {"{16}a1b2c3", Fault::BitCountDisagrees},
        {"{23}a1b2c3", Fault::BitCountDisagrees},
        {"{25}a1b2c38", Fault::NotWholeBytes},
        {"{ 8} a1 : 10100000", Fault::SpellingsDisagree},
        {"{8}a1, {8}a1", Fault::SeveralRows},
        {"[00] {16} a1 b2\n[01] {16} a1 b2", Fault::SeveralRows},
        {"01 {16}a1b2", Fault::SeveralRows},
        {"[24] a1b2", Fault::CountDisagrees},
        {"len=0x04 a1b2", Fault::CountDisagrees}};
    for (const auto& [typed, fault] : cases) {
        EXPECT_EQ(faultOfPaste(readBytes(typed).taken), fault) << typed;
    }
    EXPECT_EQ(faultOfPaste(readBits("len=10 1011", BitOrder::HighFirst)), Fault::BitCountDisagrees);
}

TEST(PastedMarkdown, IsDroppedInEveryField) {
    for (const char* typed :
         {"**1011**", "__1011__", "*1011*", "_1011_", "***1011***", "``1011``", "10**11**", "**10** 11",
          "**M** = `1011`", "**M:** 1011", "**x**3 + x + 1**", "*x*³ + *x* + 1", "x **3 + x **1 + 1",
          "1*x**3 + 1*x + 1", "生成多项式为**x³+x+1**。"}) {
        EXPECT_EQ(bitsOfPaste(typed), "1011") << typed;
    }
    for (const char* typed :
         {"**01 2A**", "01 **2A**", "**TX:** 01 2A", "`01` `2A`", "**{1, '*'}**", "`b'\\x01*'`"}) {
        EXPECT_EQ(hexOfPaste(typed), "012A") << typed;
    }
    EXPECT_EQ(hexOfPaste("b' *a* '"), "202A612A20");
    EXPECT_EQ(bitsOfPaste("**1011"), "refused");
    EXPECT_TRUE(looksLikeModel("**CRC-32**"));
    EXPECT_EQ(readModel("**CRC-16/MODBUS**")->name, "CRC-16/MODBUS");
    EXPECT_EQ(*readLength("**2 B**"), 16U);
}

TEST(PastedRestatements, MustAgree) {
    for (const char* typed :
         {"X3+X+1 (即1011)", "X3+X+1（即：1011）", "1011 (= x^3 + x + 1)", "1011 (G(x) = x^3+x+1)",
          "x^3+x+1 (i.e., 1011)", "x^3+x+1 (czyli 1011)", "x^3+x+1 (o 1011)", "x^3+x+1 (binary 1011)",
          "x³+x+1 [= 1011]", "1011 (= 0xB)"}) {
        const auto reading = readGenerator(typed, BitOrder::HighFirst);
        ASSERT_TRUE(reading) << typed;
        EXPECT_EQ(reading->generator.bits().digits(), "1011") << typed;
    }
    EXPECT_EQ(bitsOfPaste("x³ (= 1000)"), "1000");
    EXPECT_EQ(bitsOfPaste("x^2+1 (= (x+1)(x+1))"), "101");
    for (const char* typed : {"X3+X+1 (即1101)", "1011 (= x^3+1)", "1011 (= 1101)", "x+1 (= x^2+1)"}) {
        EXPECT_EQ(faultOfPaste(readGenerator(typed, BitOrder::HighFirst)), Fault::SpellingsDisagree) << typed;
    }
}

TEST(PastedModels, MayUseTheNamesOfPycrcAndATopTerm) {
    for (const char* typed :
         {"width=16 poly=0x18005 init=0xffff refin=true refout=true xorout=0",
          "width=16 poly=0x8005 xor-in=0xffff xor-out=0 reflect-in=true reflect-out=True",
          "pycrc.py --width 16 --poly 0x8005 --reflect-in True --xor-in 0xffff --reflect-out=1 --xor-out 0 "
          "-o a.c",
          "Crc(width = 16, poly = 0x8005, reflect_in = True, xor_in = 0xffff, reflect_out = True, xor_out = "
          "0)",
          "{'width': 16, 'poly': 0x8005, 'reflect_in': True, 'xor_in': 0xffff, 'reflect_out': True, "
          "'xor_out': 0}",
          "/**\n * using the configuration:\n *  - Width = 16\n *  - Poly = 0x8005\n *  - XorIn = 0xffff\n"
          " *  - ReflectIn = True\n *  - XorOut = 0x0000\n *  - ReflectOut = True\n"
          " *  - Algorithm = table-driven\n */\n#include <stdint.h>"}) {
        const auto model = readModel(typed);
        ASSERT_TRUE(model && looksLikeModel(typed)) << typed;
        EXPECT_EQ(model->name, "CRC-16/MODBUS") << typed;
    }
    EXPECT_EQ(faultOfPaste(readModel("width=8 init=0 xor-in=1")), Fault::BadModelKey);
}

// The expected values below are the output of the first release.

TEST(FirstRelease, ItsUnambiguousTextsAreRead) {
    EXPECT_EQ(hexOfPaste("uint8_t a[] = {0x01; 0x03};"), "0103");
    EXPECT_EQ(hexOfPaste("data[2] = 0x33"), "33");
    EXPECT_EQ(bitsOfPaste("r4+r+1"), "10011");
    EXPECT_EQ(bitsOfPaste("n3 + 1"), "1001");
}

TEST(FirstRelease, ItsReasonableReadingsAreFallbacks) {
    const TextPairs bytes{{"int a[] = {0x01, 0x03}", "0103"},
                          {"unsigned int a[] = {1, 3}; // request", "0103"},
                          {"uint16_t x = 0x0103;", "0103"},
                          {"char s[] = \"01 03\";", "0103"},
                          {"char a[2] = {0};", "00"},
                          {"[10 20]", "1020"},
                          {"0b1010", "0B1010"},
                          {"01 ffffffc5", "01FFFFFFC5"},
                          {"0800  45 00", "4500"},
                          {"00000000: 04030201  ....", "04030201"}};
    for (const auto& [typed, hex] : bytes) {
        EXPECT_EQ(fallbackBytesOf(typed), hex) << typed;
    }
    for (const auto& [typed, digits] :
         TextPairs{{"1101, 011", "1101011"}, {"Frame 0001: 1011", "1011"}, {"(10, 1, 0)", "1010"}}) {
        EXPECT_EQ(readBits(typed, BitOrder::HighFirst).failure().fallback, digits) << typed;
    }
    EXPECT_EQ(readGenerator("Send 101 with the generator: 1011", BitOrder::HighFirst).failure().fallback,
              "1011");
}

TEST(FirstRelease, ItsOtherReadingsAreNotFallbacks) {
    for (const char* typed :
         {"uint32_t a[] = {0x01};", "10:23:45 01 03", "decimal: 10 20", "[10, 20, 30]", "ABC"}) {
        EXPECT_EQ(fallbackBytesOf(typed), "none") << typed;
    }
    for (const char* typed : {"1101011011, 10011", "Send 101 with the generator: 1011", "hex: 10"}) {
        EXPECT_EQ(readBits(typed, BitOrder::HighFirst).failure().fallback, "") << typed;
    }
}

}  // namespace
}  // namespace crclab
