#include <gtest/gtest.h>

#include "crclab/crc.h"
#include "crclab/textbook.h"

namespace crclab {
namespace {

template <typename Call>
std::string inputErrorOf(Call call) {
    try {
        call();
    } catch (const InputError& error) {
        return error.what() + (' ' + std::to_string(error.position()));
    }
    return "accepted";
}

TEST(InstalledInterface, DividesAsTheTextbookDoes) {
    const textbook::Encoded sent = textbook::encode("100100", "x^3 + x^2 + 1");
    EXPECT_EQ(sent.quotient + ' ' + sent.remainder + ' ' + sent.codeword, "111101 001 100100001");
    EXPECT_TRUE(textbook::check("100100001", "1101").ok);
    EXPECT_FALSE(textbook::check("100100011", "1101").ok);
    EXPECT_EQ(textbook::check("100100011", "1101").remainder, "010");
}

TEST(InstalledInterface, StreamsAStandardCrc) {
    Crc crc("CRC-32");
    Crc copy = crc.update("1234");
    EXPECT_EQ(crc.update("56789").hex(), "CBF43926");
    EXPECT_EQ(copy.update("56789").hex(), "CBF43926");
    copy = Crc("CRC-5/USB");
    copy.update("other").reset();
    EXPECT_EQ(copy.update("123456789").hex(), "19");
    EXPECT_EQ(copy.width(), 5);
    EXPECT_EQ(Crc::models().size(), 113);
}

TEST(InstalledInterface, NamesTheArgumentAtFault) {
    EXPECT_EQ(inputErrorOf([] { textbook::encode("1021", "11"); }), "message 3");
    EXPECT_EQ(inputErrorOf([] { textbook::encode("101", ""); }), "generator 0");
    EXPECT_EQ(inputErrorOf([] { textbook::check("101", "1101"); }), "received 0");
    EXPECT_EQ(inputErrorOf([] { Crc("CRC-99").reset(); }).substr(0, 5), "model");
}

}  // namespace
}  // namespace crclab
