#include <gtest/gtest.h>

#include <algorithm>

#include "tests/support/reference.h"

namespace crclab {
namespace {

using reference::bits;

TEST(Bits, KeepsLeadingZeros) {
    EXPECT_NE(bits("0011"), bits("11"));
    EXPECT_EQ(bits("0011").trimmed(), bits("11"));
    EXPECT_TRUE(bits("000").trimmed().empty());
}

TEST(Bits, WritesHexPaddedOnTheLeft) {
    EXPECT_EQ(bits("00001").hex(), "01");
    EXPECT_EQ(bits("11110").hex(), "1E");
    EXPECT_EQ(Bits::fromBytes("123456789").hex(), "313233343536373839");
}

TEST(Bits, CountsPowersFromTheRight) {
    Bits value = bits("100100");
    EXPECT_EQ(value.powers(), (std::vector<std::size_t>{5, 2}));
    value.flipPower(8);
    EXPECT_EQ(value, bits("100100100"));
}

TEST(Bits, BehavesLikeAStringAcrossWordEdges) {
    reference::Random random(1);
    for (int round = 0; round < 500; ++round) {
        const std::string head = random.digits(random.between(0, 200));
        const std::string tail = random.digits(random.between(0, 200));
        const std::string whole = head + tail;
        ASSERT_EQ(concatenate(bits(head), bits(tail)), bits(whole));

        const std::size_t first = random.between(0, whole.size());
        const std::size_t count = random.between(0, whole.size() - first);
        ASSERT_EQ(bits(whole).slice(first, count), bits(whole.substr(first, count)));
        ASSERT_EQ(bits(whole).nextOne(first), std::min(whole.find('1', first), whole.size()));
        ASSERT_EQ(bits(whole).weight(), static_cast<std::size_t>(std::ranges::count(whole, '1')));
        ASSERT_EQ(bits(whole).reversed().digits(), std::string(whole.rbegin(), whole.rend()));

        std::string sum = whole;
        reference::addAt(sum, whole.size() - head.size(), head);
        ASSERT_EQ(bits(head) ^ bits(whole), bits(sum));
    }
}

}  // namespace
}  // namespace crclab
