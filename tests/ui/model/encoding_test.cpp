#include "ui/model/input/encoding.h"

#include <gtest/gtest.h>

#include "tests/support/files.h"
#include "ui/model/input/typed_bits.h"

namespace crclab {
namespace {

QString encodedHex(const QString& text, TextEncoding encoding) {
    const auto reading = readTyped({text, InputFormat::Text, encoding}, BitOrder::HighFirst);
    return reading ? QString::fromStdString(reading->bits.hex())
                   : "refused at " + QString::number(reading.failure().column);
}

TEST(Encodings, Gb2312HasItsEverydayDotAndDash) {
    EXPECT_EQ(encodedHex("码·—", TextEncoding::Gb2312), "C2EBA1A4A1AA");
    EXPECT_EQ(encodedHex("・―", TextEncoding::Gb2312), "A1A4A1AA");
    EXPECT_EQ(encodedHex("aⅰ", TextEncoding::Gb2312), "refused at 2");
    EXPECT_EQ(encodedHex("aⅰ", TextEncoding::Gbk), "61A2A1");
    EXPECT_EQ(encodedHex("żā", TextEncoding::Windows1250), "refused at 2");
}

TEST(Encodings, Gb2312HasAsManyCharactersAsItsStandard) {
    int count = 0;
    for (int row = 0x81; row <= 0xFE; ++row) {
        for (int cell = 0x40; cell <= 0xFE; ++cell) {
            const QByteArray bytes = QByteArray(1, static_cast<char>(row)) + static_cast<char>(cell);
            count +=
                decodeForDisplay(bytes, TextEncoding::Gb2312) != QChar(QChar::ReplacementCharacter) ? 1 : 0;
        }
    }
    EXPECT_EQ(count, 6763 + 682);
}

TEST(Encodings, AByteOrderMarkInATextIsEncodedOrRefused) {
    const QString text = QString("a") + QChar(QChar::ByteOrderMark) + "b";
    EXPECT_EQ(encodedHex(text, TextEncoding::Utf8), "61EFBBBF62");
    EXPECT_EQ(encodedHex(text, TextEncoding::Utf16Le), "6100FFFE6200");
    for (const TextEncoding encoding : {TextEncoding::Gb2312, TextEncoding::Gbk, TextEncoding::Windows1250,
                                        TextEncoding::Latin1, TextEncoding::Ascii}) {
        EXPECT_EQ(encodedHex(text, encoding), "refused at 2") << encodingWords.of(encoding);
    }
}

TEST(Encodings, Gb18030HasEveryCharacter) {
    if (const auto probe = encodeCharacters("a", TextEncoding::Gb18030); !probe) {
        GTEST_SKIP() << "this system has no converter for GB18030";
    }
    EXPECT_EQ(encodedHex(QString("😀") + QChar(QChar::ByteOrderMark), TextEncoding::Gb18030),
              "9439FC3684319533");
}

TEST(LongText, IsHeldToEachLimitHoweverOftenItIsRead) {
    for (const TypedBits& typed :
         {TypedBits{QString(40'000, u'1')}, TypedBits::ofBytes(QByteArray(20'000, '\xFF'))}) {
        const std::size_t bits = typed.isBytes() ? 160'000 : 40'000;
        for (int round = 0; round < 2; ++round) {
            EXPECT_EQ(readTyped(typed, BitOrder::HighFirst, bits)->bits.digits(), std::string(bits, '1'));
            EXPECT_EQ(readTyped(typed, BitOrder::HighFirst, bits - 8).failure().fault, Fault::TooManyBits);
        }
    }
}

}  // namespace
}  // namespace crclab
