#include <gtest/gtest.h>

#include "core/trace/trace.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

using reference::bits;
using reference::generator;

std::string pattern(const std::string& divisor, SerialForm form = SerialForm::Divider) {
    return patternOf(buildSerialCircuit(generator(divisor), form));
}

TEST(SerialCircuit, HasAGateForEachTermBelowTheTop) {
    EXPECT_EQ(pattern("1001"), "RRRX");
    EXPECT_EQ(pattern("10001000000100001"), "RRRRXRRRRRRRXRRRRRX");
    EXPECT_EQ(pattern("1010"), "RRXR");
    EXPECT_EQ(pattern("10"), "R");
    EXPECT_EQ(pattern("11"), "RX");
}

TEST(SerialCircuit, PremultipliedFormMovesTheInputGateToTheTop) {
    EXPECT_EQ(pattern("1101", SerialForm::Premultiplied), "XRXRR");
    EXPECT_EQ(pattern("1100", SerialForm::Premultiplied), "XRXRR");
    EXPECT_EQ(pattern("11", SerialForm::Premultiplied), "XR");
}

TEST(CircuitRun, FollowsTheNetlistAndNotTheGenerator) {
    SerialCircuit circuit = buildSerialCircuit(generator("1101"), SerialForm::Divider);
    circuit.netlist.connect(circuit.flipFlops[2], circuit.flipFlops[1]);  // bypasses the x^2 gate
    const std::string input = reference::Random(4).digits(700);
    EXPECT_EQ(CircuitRun(circuit, bits(input)).registerAfter(700).digits(),
              reference::remainder(input, "1001"));
}

void expectAgreementAtEveryClock(const Trace& trace) {
    const Division& division = trace.division();
    const std::vector<ClockRecord> records = trace.run().records(1, trace.clockCount());
    for (std::size_t clock = 1; clock <= trace.clockCount(); ++clock) {
        const ClockRecord& record = records[clock - 1];
        const Bits waiting =
            trace.form() == SerialForm::Divider ? Bits() : division.dividend().slice(clock, trace.degree());
        ASSERT_EQ(record.contents ^ waiting, division.partialRemainder(trace.takenAfter(clock))) << clock;
        ASSERT_EQ(record.output,
                  clock > trace.fillClocks() && division.quotient()[clock - trace.fillClocks() - 1]);
    }
    for (std::size_t clock = trace.clockCount(); clock >= 1; clock -= std::min<std::size_t>(clock, 37)) {
        ASSERT_EQ(trace.run().registerAfter(clock), records[clock - 1].contents) << clock;
    }
}

TEST(Trace, BothCircuitsAgreeWithTheDivisionAtEveryClock) {
    reference::Random random(5);
    for (std::size_t degree = 1; degree <= maxDegree; ++degree) {
        const std::string divisor = random.generator(degree);
        const std::string word = random.digits(degree + random.between(1, degree % 8 == 0 ? 800 : 40));
        SCOPED_TRACE(divisor);
        for (const SerialForm form : {SerialForm::Divider, SerialForm::Premultiplied}) {
            expectAgreementAtEveryClock(Trace(Side::Sender, bits(word), generator(divisor), form));
            expectAgreementAtEveryClock(Trace(Side::Receiver, bits(word), generator(divisor), form));
        }
    }
}

TEST(Trace, LongRunsEndOnTheRemainder) {
    const std::string message = reference::Random(6).digits(40'000);
    const std::string expected = reference::checkBits(message, reference::crc32);
    for (const SerialForm form : {SerialForm::Divider, SerialForm::Premultiplied}) {
        const Trace trace(Side::Sender, bits(message), generator(reference::crc32), form);
        EXPECT_EQ(trace.clockCount(), form == SerialForm::Divider ? 40'032U : 40'000U);
        EXPECT_EQ(trace.run().registerAfter(trace.clockCount()).digits(), expected);
    }
}

}  // namespace
}  // namespace crclab
