#include "ui/model/input/gb_encoder.h"

#include <gtest/gtest.h>

namespace crclab {
namespace {

// The expected bytes are those of Python's codecs.
TEST(GbEncoder, InvertsADecoder) {
    const auto gb18030 = withGbEncoder(SystemConverter::open({"GB18030", 54936}));
    const auto gbk = withGbEncoder(SystemConverter::open({"GBK", 936}));
    for (const auto& [character, hex] :
         {std::pair("a", "61"), std::pair("熊", "d0dc"), std::pair("丂", "8140"), std::pair("ą", "81308c32"),
          std::pair("😀", "9439fc36")}) {
        const QByteArray bytes = QByteArray::fromHex(hex);
        EXPECT_EQ(gb18030->encode(character), bytes) << character;
        EXPECT_TRUE(gb18030->decode(bytes) == character) << character;
        EXPECT_EQ(gbk->encode(character), bytes.size() < 4 ? bytes : QByteArray()) << character;
    }
}

}  // namespace
}  // namespace crclab
