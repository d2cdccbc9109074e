#include <gtest/gtest.h>

#include "core/bytes/read_bytes.h"
#include "core/notation/read_bits.h"
#include "core/notation/write.h"
#include "core/text/unicode.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

struct BadInput {
    std::string typed;
    Fault fault;
    std::size_t column;
};

void expectFailures(const std::vector<BadInput>& inputs) {
    for (const BadInput& input : inputs) {
        const auto result = readBits(input.typed, BitOrder::HighFirst, maxMessageBits);
        ASSERT_FALSE(result) << input.typed;
        EXPECT_EQ(result.failure().fault, input.fault) << input.typed;
        EXPECT_EQ(result.failure().column, input.column) << input.typed;
    }
}

void expectReadAs(const std::string& digits, const std::vector<std::string>& spellings) {
    for (const std::string& typed : spellings) {
        const auto reading = readBits(typed, BitOrder::HighFirst);
        ASSERT_TRUE(reading) << typed;
        EXPECT_EQ(reading->bits.digits(), digits) << typed;
    }
}

TEST(ReadBits, TakesEveryKindOfBitSpelling) {
    expectReadAs("0101001", {"0101001",
                             " 0 1 0 1 0 0 1 ",
                             "010 1001",
                             "010_1001",
                             "010'1001",
                             "0b0101001",
                             "0b010 0b1001",
                             "0101001B",
                             "0101001b",
                             "\"0101001\"",
                             "“0101001”",
                             "„0101001”",
                             "«0101001»",
                             "M = 0101001",
                             "M(x)=“0101001”。",
                             "m6m5m4 = 0101001",
                             "dane: 0101001",
                             "D: 0101001",
                             "信息位：０１０１００１",
                             "wiadomość = 0101001.",
                             "(0101001)₂",
                             "(0101001)2",
                             "$0101001_2$",
                             "[0, 1, 0, 1, 0, 0, 1]",
                             "0101|001",
                             "010\r\n1001\r\n",
                             "\uFEFF010\u00A01001"});
    expectReadAs("0", {"0", "0B"});
}

TEST(ReadBits, TakesEveryKindOfPolynomialSpelling) {
    expectReadAs("10011", {"x^4+x+1",
                           "X4 + X + 1",
                           "x⁴ + x + 1",
                           "x^{4}+x^{1}+x^{0}",
                           "$x^4+x+1$",
                           "G(x) = \\(x^{4} \\,+\\, x + 1\\)",
                           "$$G(X)=X^4+X+1$$",
                           "Ｇ（ｘ）＝ｘ＾４＋ｘ＋１",
                           "1 + x + x^4",
                           "D^4+D+1",
                           "g(D) = 1 + D + D4",
                           "x^4^+x+1",
                           "x**4 + x + 1",
                           "x ^ 4 + X + 1",
                           "x^(4)+x+1",
                           "x<sup>4</sup>+x+1",
                           "𝑥4 + 𝑥 + 1",
                           "x⁴ ⊕ x ⊕ 1",
                           "x^4 \\oplus x \\oplus 1",
                           "1·x^4 + 0·x^3 + 0x^2 + 1*x + 1",
                           "(x^4+x+1)",
                           "x^4+x+1\\,.",
                           "x 4 + x + 1",
                           "X 4 +X 1 +X 0",
                           "x\n4\n+ x + 1",
                           "1.x4+0.x3+1.x1+1.x0",
                           "1×x^4+1×x+1",
                           "\\large g(x)=x^{4}+x+1",
                           "х^4+Х+1",
                           "×4+×+1",
                           "x^4+x+l",
                           "X4十X十1",
                           "x^4+x+1 (10011)",
                           "x^4+x+1."});
    expectReadAs("10", {"x", "x^1"});
    expectReadAs("100000", {"x5", "D^5"});
}

TEST(ReadBits, DropsLabelsInWordsAndNotesThatAgree) {
    expectReadAs("0101001", {"message 0101001", "The data bits are 0101001.", "wiadomość 0101001",
                             "el mensaje es 0101001", "要发送的数据为0101001，", "M 0101001", "M(x) 0101001;",
                             "Problem 101: 0101001", "0101001 (7 bits)", "0101001, 7 bitów", "0101001（7位）",
                             "0101001 (7)", "7-bit message 0101001", "x^5+x^3+1 (7 bits)", "%0101001",
                             "0101001 (binary)", "x^5+x^3+1 = 0101001", "O1O1OOl"});
    expectReadAs("1000100100", {"(9, 5, 2)", "M(x)=x9+x5+x2，", "x 9 + x 5 + x 2", "x^2(x^7+x^3+1)"});
    expectReadAs("010011", {"(23)8"});
    EXPECT_TRUE(readBits("1O1", BitOrder::HighFirst)->hasLookAlikes);
    EXPECT_FALSE(readBits("101", BitOrder::HighFirst)->hasLookAlikes);
}

TEST(ReadBits, RefusesAnUnknownSpellingAtItsPosition) {
    expectFailures({{"", Fault::Empty, 0},
                    {"M = ", Fault::Empty, 0},
                    {"10201", Fault::NotABit, 3},
                    {"1Q1", Fault::NotABit, 2},
                    {"1.01", Fault::NotABit, 2},
                    {"“1012”", Fault::NotABit, 5},
                    {"\"101", Fault::NotABit, 1},
                    {"0x28", Fault::LooksLikeHex, 1},
                    {"EDB88320", Fault::LooksLikeHex, 1},
                    {"D5", Fault::HexOrPower, 1},
                    {"x^3+x+x^1", Fault::RepeatedTerm, 7},
                    {"1+x^0", Fault::RepeatedTerm, 3},
                    {"x^3+", Fault::MissingTerm, 5},
                    {"x^3++1", Fault::MissingTerm, 5},
                    {"x^+1", Fault::MissingExponent, 3},
                    {"x^-1", Fault::MissingExponent, 3},
                    {"x^{3+1", Fault::UnclosedBracket, 5},
                    {"P(X)=X3 1", Fault::MissingPlus, 9},
                    {"P(X)=X的平方+1", Fault::UnexpectedCharacter, 7},
                    {"x^3+y+1", Fault::MixedVariables, 5},
                    {"x^3+2x", Fault::UnexpectedCharacter, 5},
                    {"x^3+10", Fault::UnexpectedCharacter, 5},
                    {"M1011", Fault::LabelOrPower, 1},
                    {"Hello", Fault::LooksLikeWords, 1},
                    {"x^3-1", Fault::UnexpectedCharacter, 4},
                    {"(x+1)(x+1", Fault::Unclosed, 6},
                    {"x^3+1=1011", Fault::SpellingsDisagree, 7},
                    {"x 3 + x 1", Fault::MissingPlus, 9},
                    {"x 1 6 + 1", Fault::MissingPlus, 3},
                    {"x 1011", Fault::MissingPlus, 3},
                    {"1010 (5 bits)", Fault::BitCountDisagrees, 6},
                    {"x^4+1 (3 bits)", Fault::BitCountDisagrees, 7},
                    {"x^4+1 (degree 3)", Fault::DegreeDisagrees, 7},
                    {"(29)8", Fault::NotOctal, 3},
                    {"hex: 10", Fault::LooksLikeHex, 6},
                    {"D5 01", Fault::LooksLikeHex, 1},
                    {"not 1011", Fault::LooksLikeWords, 1},
                    {"[30, 20, 0]", Fault::NotABit, 2},
                    {"Send 101 with the generator: 1011", Fault::LooksLikeWords, 1},
                    {"x^99999999999999999999999", Fault::PowerTooHigh, 1},
                    {"10\xFF", Fault::NotUtf8, 3}});
}

TEST(ReadBits, TellsCommasThatGroupFromOneThatPartsTwoValues) {
    expectReadAs("10111101", {"1011, 1101", "10,111,101", "1,0,1,1,1,1,0,1"});
    expectReadAs("101101", {"10,1101"});
    EXPECT_FALSE(readBits("Frame 1 1101011011", BitOrder::HighFirst));
    for (const char* typed : {"1101011011, 10011", "11010011,1011", "101, 1011"}) {
        EXPECT_EQ(readBits(typed, BitOrder::HighFirst).failure().fault, Fault::SeveralValues) << typed;
    }
}

TEST(ReadBits, NamesTheLineOfAnError) {
    const Failure failure = readBits("1010\r\n1010\r\n10é0\r\n", BitOrder::HighFirst).failure();
    EXPECT_EQ(failure.line, 3U);
    EXPECT_EQ(failure.column, 3U);
    EXPECT_EQ(failure.excerpt, "é");
    EXPECT_EQ(readBits("102\n", BitOrder::HighFirst).failure().line, 0U);
}

TEST(ReadBits, StopsExactlyAtTheLimit) {
    EXPECT_EQ(readBits(std::string(maxMessageBits, '1'), BitOrder::HighFirst)->bits.size(), maxMessageBits);
    EXPECT_EQ(readBits(std::string(maxMessageBits + 1, '1'), BitOrder::HighFirst).failure().number,
              maxMessageBits);
    EXPECT_EQ(readBits("x^1048575", BitOrder::HighFirst)->bits.size(), maxMessageBits);
    EXPECT_EQ(readBits("x^1048576", BitOrder::HighFirst).failure().fault, Fault::PowerTooHigh);
    EXPECT_EQ(readBits(std::string(maxTypedBytes + 1, ' '), BitOrder::HighFirst).failure().fault,
              Fault::TextTooLong);
}

TEST(ReadBits, KnowsWhereEachTermStands) {
    EXPECT_EQ(readBits("G = x³ + 1", BitOrder::HighFirst)->terms,
              (std::vector<TermSpan>{{3, {4, 2}}, {0, {9, 1}}}));
    EXPECT_EQ(readBits("1 0", BitOrder::HighFirst)->terms, (std::vector<TermSpan>{{1, {0, 1}}, {0, {2, 1}}}));
}

TEST(ReadText, KeepsEveryByteAndRefusesBrokenUtf8) {
    EXPECT_EQ(readText(" ż中\"")->hex(), "20C5BCE4B8AD22");
    for (const char* broken : {"\x80", "\xC0\xAF", "\xE4\xB8", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"}) {
        EXPECT_EQ(readText(broken).failure().fault, Fault::NotUtf8);
    }
    EXPECT_EQ(encodeUtf8(U"aż中𝑥"), "aż中𝑥");
}

TEST(Notation, PrintingThenReadingGivesTheSameValue) {
    reference::Random random(7);
    for (int round = 0; round < 300; ++round) {
        const Bits value = reference::bits(random.digits(8 * random.between(1, 40)));
        ASSERT_EQ(readBits(value.digits(), BitOrder::HighFirst)->bits, value);
        ASSERT_EQ(readBytes(writeHexBytes(value)).taken->bytes, value.bytes());
        ASSERT_EQ(readBytes(value.hex()).taken->bytes, value.bytes());
        for (const PowerStyle style : {PowerStyle::Caret, PowerStyle::Superscript}) {
            const std::string text = writePolynomial(value, BitOrder::HighFirst, style);
            ASSERT_EQ(readBits(text, BitOrder::HighFirst)->bits.trimmed(), value.trimmed());
        }
    }
}

TEST(Notation, ShortensLongValuesVisibly) {
    EXPECT_EQ(writePolynomial(reference::bits("111110"), BitOrder::HighFirst, PowerStyle::Superscript, 3),
              "x⁵ + x⁴ + … + x");
    EXPECT_EQ(writeDigits(reference::bits("11000001"), BitOrder::HighFirst, 4), "11…01");
}

TEST(Notation, AnyTextIsReadOrRefusedInsideItsBounds) {
    const std::u32string alphabet = U"01019xXDbBhH+^{}()[]$\\\"'=:,;./*_- \n²₂的";
    reference::Random random(8);
    for (int round = 0; round < 20'000; ++round) {
        std::u32string text(random.between(0, 9), U' ');
        for (char32_t& character : text) {
            character = alphabet[random.between(0, alphabet.size() - 1)];
        }
        const std::string typed = encodeUtf8(text);
        const auto bits = readBits(typed, BitOrder::HighFirst, 512);
        ASSERT_TRUE(bits ? !bits->bits.empty() : bits.failure().span.begin <= text.size()) << typed;
        const auto bytes = readBytes(typed).taken;
        ASSERT_TRUE(bytes ? !bytes->bytes.empty() : bytes.failure().span.begin <= text.size()) << typed;
    }
}

}  // namespace
}  // namespace crclab
