#include "core/receive/reception.h"

#include <gtest/gtest.h>

#include "tests/support/reference.h"

namespace crclab {
namespace {

using reference::bits;

Verdict verdictFor(const std::string& word, const std::string& error, bool fromSender) {
    const Reception reception = transmit(bits(word), bits(error), fromSender);
    return verdictOf(reception,
                     {Side::Receiver, reception.received, reference::generator("1101"), SerialForm::Divider});
}

TEST(Reception, AlignsTheErrorAtTheRight) {
    EXPECT_EQ(transmit(bits("100100001"), bits("1000000"), true).received, bits("101100001"));
    EXPECT_EQ(transmit(bits("1001"), bits("1000001"), true).error, bits("0001"));
}

TEST(Reception, TellsTheVerdictsApart) {
    EXPECT_EQ(verdictFor("100100001", "", true), Verdict::Intact);
    EXPECT_EQ(verdictFor("100100001", "1000000", true), Verdict::Detected);
    EXPECT_EQ(verdictFor("100100001", "11010", true), Verdict::Undetected);
    EXPECT_EQ(verdictFor("100100001", "", false), Verdict::Accepted);
    EXPECT_EQ(verdictFor("100100001", "11010", false), Verdict::Undetected);
    EXPECT_EQ(verdictFor("100100000", "1", false), Verdict::Accepted);
}

TEST(Reception, RefusesWordsAndErrorsOfTheWrongLength) {
    const Generator generator = reference::generator("1101");
    EXPECT_EQ(checkWordLength(bits("101"), generator)->fault, Fault::WordTooShort);
    EXPECT_FALSE(checkWordLength(bits("1010"), generator));
    EXPECT_FALSE(checkWordLength(Bits(maxMessageBits + 3), generator));
    EXPECT_EQ(checkWordLength(Bits(maxMessageBits + 4), generator)->fault, Fault::TooManyBits);
    EXPECT_FALSE(checkErrorFits(bits("001000"), bits("1010")));
    EXPECT_EQ(checkErrorFits(bits("10000"), bits("1010"))->fault, Fault::ErrorTooLong);
}

}  // namespace
}  // namespace crclab
