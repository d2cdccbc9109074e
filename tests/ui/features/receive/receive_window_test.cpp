#include <QListWidget>

#include "tests/support/window.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {
namespace {

class Receive : public Window {
protected:
    Receive() { press(Qt::Key_2, Qt::ControlModifier); }

    QString error() const { return polynomialText(lesson.scene().flips, BitOrder::HighFirst); }
};

TEST_F(Receive, ADragMakesABurstThatUndoesAtOnce) {
    const auto* strip = find<FigureView>("word");
    drag(strip, placeOf(strip, Target::bit(2)), placeOf(strip, Target::bit(4)));
    EXPECT_EQ(error(), "x⁶ + x⁵ + x⁴");
    EXPECT_TRUE(textOf("verdictDetail").startsWith("This burst spans 3 bits"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(error(), "0");
    press(Qt::Key_F2);
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_EQ(error(), "x⁶ + x⁵");
}

TEST_F(Receive, TheErrorCanBeTypedAndItsRemainderOutlastsTheMessage) {
    typeInto(find<QLineEdit>("errorPolynomial"), "x^5+1");
    const QString detail = textOf("verdictDetail");
    EXPECT_TRUE(detail.contains("period of G(x) is 7") && detail.contains("= 010")) << detail;
    type("message", "111011");
    EXPECT_EQ(textOf("verdictDetail"), detail);
    typeInto(find<QLineEdit>("errorPolynomial"), "x^9");
    EXPECT_TRUE(textOf("verdictDetail").contains("9 bits"));
}

TEST_F(Receive, FoolingKeepsTheFlipsOrSaysWhyItCannot) {
    clickBit("word", 2);
    click("fool");
    EXPECT_TRUE(lesson.scene().flips.hasPower(6));
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    EXPECT_TRUE(textOf("verdictDetail").startsWith("E(x) = G(x) · ("));
    const QString first = error();
    click("fool");
    EXPECT_NE(error(), first);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    typeInto(find<QLineEdit>("errorPolynomial"), "111111111");
    click("fool");
    EXPECT_EQ(textOf("verdictTitle"), "The CRC cannot be fooled here");
}

TEST_F(Receive, NoiseRepeatsForItsSeed) {
    find<NumberField>("noiseRate")->setValue(0.4);
    find<QAbstractButton>("applyNoise")->click();
    const QString first = error();
    EXPECT_NE(first, "0");
    click("clearFlips");
    find<QAbstractButton>("applyNoise")->click();
    EXPECT_EQ(error(), first);
    find<QAbstractButton>("nextNoise")->click();
    EXPECT_NE(error(), first);
}

TEST_F(Receive, InsertedZerosPassUndetected) {
    choose(find<QMenu>("zeros"), "3 zeros");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    EXPECT_EQ(textOf("step"), "Done in 12 clocks");
}

TEST_F(Window, ARejectedWordLeadsToTheBitsThatMayBeWrong) {
    // 1101 has the period 7, so x and x^8 both leave 010.
    show({{"101001"}, "1101"}, {receivePage});
    click("typeWord");
    type("message", "101001011");
    click("verdictOffer");
    EXPECT_TRUE(textOf("verdictDetail").endsWith("From the left, they are bits 1 and 8."))
        << textOf("verdictDetail");
    EXPECT_TRUE(textOf("narration").startsWith("Several comparators match"));
}

TEST_F(Window, TheTabOfCorrectOpensTheDecoderForARejectedWord) {
    // The remainder 100 belongs to x^2 alone.
    show({.message = {"101001"}, .generator = "1101", .word = TypedBits{"101001101"}}, {receivePage});
    lesson.setView(&ViewOptions::part, PartId("encoder"));
    press(Qt::Key_3, Qt::ControlModifier);
    EXPECT_TRUE(textOf("verdictDetail").endsWith("bit 7 from the left, and bit 3 from the right."))
        << textOf("verdictDetail");
}

TEST_F(Receive, FlipsOutlastOneInputButNotANewProblem) {
    const auto isNoted = [this] {
        return std::ranges::any_of(window.currentPage()->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text() == "Your earlier errors still apply.";
        });
    };
    for (const auto& [first, second] :
         {std::pair("message", "generator"), std::pair("generator", "message")}) {
        show({{"100100"}, "1101"}, {receivePage});
        clickBit("word", 5);
        EXPECT_FALSE(isNoted());
        type(first, "10011");
        EXPECT_EQ(error(), "x³");
        EXPECT_TRUE(isNoted());
        type(second, "11001");
        EXPECT_EQ(error(), "0");
        EXPECT_FALSE(isNoted());
        press(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(error(), "x³");
    }
}

TEST_F(Receive, ANewlyTypedWordIsCheckedWithoutEarlierFlips) {
    click("typeWord");
    type("message", "100100001");
    clickBit("word", 5);
    type("message", "101001001");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("No error detected"));
}

TEST_F(Receive, ThreeAdjacentFlipsAreBothOddAndAShortBurst) {
    type("generator", "11101");
    typeInto(find<QLineEdit>("errorPolynomial"), "11100");
    EXPECT_TRUE(textOf("verdictDetail").contains("odd number of flips (3)"));
    EXPECT_TRUE(textOf("verdictDetail").contains("burst spans 3 bits"));
}

TEST_F(Window, AGoodFrameIsToldItsCrc) {
    // The request of the Modbus specification's example.
    Scene scene{{"1"}, "CRC-16/MODBUS"};
    scene.word = TypedBits{"11 03 00 6B 00 03 76 87", InputFormat::Hex};
    show(scene, {receivePage});
    EXPECT_TRUE(textOf("verdictDetail").startsWith("The frame ends in 76 87, which is the CRC of its data."));
}

TEST_F(Window, AClickOnAClocksNumberGoesThere) {
    window.resize(1920, 1080);
    // The table has clocks as columns for the first generator, and as rows for the second.
    for (const char* generator : {"1101", "0x104C11DB7"}) {
        show({{"100100"}, generator}, {sendPage, 0});
        const auto* table = find<FigureView>("table");
        QCoreApplication::processEvents();
        ASSERT_TRUE(table->isVisible()) << generator;
        click(table, placeOf(table, Target::clock(3)));
        EXPECT_EQ(window.currentPage()->step(), 3) << generator;
    }
}

TEST_F(Receive, FindsAMissedErrorOfAStatedWeightOrSaysWhyThereIsNone) {
    show({.message = {"1001"}, .generator = "1011"}, {receivePage});
    window.findChild<QAction*>("findMissed")->trigger();
    const auto finds = [this](std::size_t weight, const char* text) {
        find<NumberField>("missedWeight")->setCount(weight);
        return waitUntil([&] { return textOf("missedFinding").contains(text); });
    };
    EXPECT_TRUE(finds(2, "whole number of periods"));
    EXPECT_FALSE(find<QAbstractButton>("applyMissed")->isEnabled());
    EXPECT_TRUE(finds(4, "of this kind: 7."));
    EXPECT_EQ(find<QListWidget>("missedExamples")->count(), 7);
    find<QAbstractButton>("applyMissed")->click();
    EXPECT_EQ(lesson.scene().flips.weight(), 4);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
}

}  // namespace
}  // namespace crclab
