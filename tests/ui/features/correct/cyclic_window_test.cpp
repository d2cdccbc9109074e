#include <QInputDialog>

#include "tests/support/fit.h"
#include "tests/support/layout.h"
#include "tests/support/window.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/scene/reorder.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {
namespace {

class CyclicWindow : public Window {
protected:
    void showPart(const Scene& scene, CorrectPart part) {
        show(scene, {pageNamed("correct"), std::nullopt, {.part = idOf(part)}});
        settle();
    }
    QString drawn(const QString& figure, std::optional<Ink> ink = {}) {
        return linesIn(figure, ink).join(u'|');
    }
    QString fieldText(const QString& name) { return find<InputField>(name)->edit()->value(); }
    void takeOffer(const QString& text) {
        settle();
        for (const QWidget* widget : shownIn(&window)) {
            if (const auto* button = qobject_cast<const QToolButton*>(widget);
                button != nullptr && button->text() == text) {
                click(button, button->rect().center());
                return;
            }
        }
        ADD_FAILURE() << "no offer " << text;
    }
    QString result(int line) {
        return window.currentPage()->findChildren<QLabel*>("resultValue")[line]->accessibleName();
    }
};

TEST_F(CyclicWindow, TheMatrixGoesFromShiftsToSystematicForm) {
    show({{"1001"}, "1011"}, {pageNamed("correct")});
    click("matrices");
    EXPECT_EQ(textOf("verdictTitle"), "A cyclic (7, 4) code · minimum distance 3");
    EXPECT_TRUE(drawn("matrices").contains("h(x)"));
    press(Qt::Key_Home);
    EXPECT_TRUE(drawn("matrices").contains("11011000x³·G(x)|20101100x²·G(x)|30010110x·G(x)|40001011G(x)"))
        << drawn("matrices");
    playback().seek(3);
    EXPECT_TRUE(drawn("matrices").contains("11000101R₄|20100111R₃|30010110R₂|40001011R₁"))
        << drawn("matrices");
    EXPECT_TRUE(textOf("narration").startsWith("Add the rows 3 and 4 to row 1"));
    find<NumberField>("codeSize")->setValue(3);
    EXPECT_EQ(textOf("verdictTitle"), "A shortened cyclic (6, 3) code · minimum distance 3");
}

TEST_F(CyclicWindow, PointingAtARowLightsItsConstantAndSyndrome) {
    showPart({{"1001"}, "1011"}, CorrectPart::Matrices);
    auto* view = find<FigureView>("matrices");
    QTest::mouseMove(window.windowHandle(), inWindow(view, placeOf(view, Target::place(1))));
    QStringList lit;
    for (const Label& label : marksOf<Label>(view->drawing())) {
        if (label.font.bold && label.font.face == Face::Mono && label.text.size() == 3) {
            lit.append(label.text);
        }
    }
    EXPECT_EQ(lit.join(' '), "111 111");
}

TEST_F(CyclicWindow, ARotationStaysACodewordOnlyInACyclicCode) {
    showPart({{"1001"}, "1011"}, CorrectPart::Codewords);
    EXPECT_EQ(drawn("codewords").count(u'★'), 7 + 1);
    clickOn("codewords", Target::word(8));
    click("rotate");
    playback().seek(1);
    EXPECT_EQ(textOf("narration"), "Rotated by 1 place, it is 0001011: the codeword of the message 0001.");
    type("message", "100");
    playback().seek(1);
    EXPECT_EQ(textOf("narration"),
              "Rotated by 1 place, it is 001111, which leaves the remainder 100 and so is no codeword.");
    type("message", QString(13, u'1'));
    EXPECT_TRUE(drawn("codewords").contains("at most 12 data bits"));
}

TEST_F(CyclicWindow, ClickedFactorsBecomeTheGenerator) {
    showPart({{"100100"}, "1101"}, CorrectPart::Generators);
    typeInto(find<NumberField>("codeSize")->findChild<QLineEdit*>(), "15");
    press(Qt::Key_Return);
    EXPECT_FALSE(find<QAbstractButton>("useGenerator")->isEnabled());
    EXPECT_FALSE(find<QAction>("play")->isEnabled());
    clickBit("generators", 2);
    clickBit("generators", 4);
    EXPECT_TRUE(textOf("narration").contains("(15, 7)"));
    click("useGenerator");
    EXPECT_EQ(lesson.scene().generator, "x^8 + x^7 + x^6 + x^4 + 1");
    EXPECT_EQ(textOf("verdictTitle"), "A cyclic (15, 7) code · minimum distance 5");
    EXPECT_TRUE(find<QAction>("play")->isEnabled());
}

TEST_F(CyclicWindow, TheProductIsSentAndItsQuotientReceived) {
    show({{"1101"}, "1011"});
    choose(find<QToolButton>("form")->menu(), "Encode by multiplication");
    EXPECT_EQ(result(0), "1111111");
    EXPECT_EQ(drawn("division", Ink::Quotient), "1111111");
    playback().seek(2);
    EXPECT_EQ(drawn("division", Ink::Remainder), "101|in the register");
    EXPECT_EQ(drawn("circuit", Ink::Remainder), "101");
    showPage("receive");
    EXPECT_TRUE(drawn("division").contains("1101= quotient = message")) << drawn("division");
    takeOffer("Encode by division");
    EXPECT_EQ(digitsText(lesson.receiverState()->reception.received, lesson.order()), "1101001");
}

TEST_F(CyclicWindow, PagesThatIgnoreAPresetOrAProductOfferToDropIt) {
    for (const char* page : {"correct", "code"}) {
        for (const auto& [coding, offer] :
             {std::pair{Coding{.preset = Bits::fromDigits("101")}, "Start empty"},
              std::pair{Coding{.product = true}, "Encode by division"}}) {
            Scene scene{{"1001"}, "1011"};
            scene.coding = coding;
            show(scene, {pageNamed(page)});
            takeOffer(offer);
            EXPECT_FALSE(lesson.scene().coding.product) << page;
            EXPECT_TRUE(lesson.scene().coding.preset.isZero()) << page;
        }
    }
}

TEST_F(CyclicWindow, TheDecoderFollowsThePreset) {
    // With preset 101 the codeword of 1001 is 1001011, and without it 1001110.
    Scene scene{{"1001"}, "1011"};
    scene.coding.preset = Bits::fromDigits("101");
    scene.word = TypedBits{"1001110"};
    show(scene, {receivePage});
    click("verdictOffer");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("One error corrected"));
    type("message", "1001011");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("No error detected"));
}

TEST_F(CyclicWindow, ClicksOnTheCircuitChangeItsGatesAndItsStart) {
    show({{"1001"}, "1001"});
    clickOn("circuit", Target::term(1));
    EXPECT_EQ(fieldText("generator"), "1011");
    clickOn("circuit", Target::flipFlop(0));
    EXPECT_EQ(playback().moment().step, 0);
    EXPECT_EQ(drawn("circuit", Ink::Remainder), "001");
    takeOffer("Feed it only zeros");
    EXPECT_EQ(result(0), "001 010 100 011 110 111 101 001");
    EXPECT_EQ(result(1), "7");
    EXPECT_EQ(playback().lastStep(), 7 + 1);
    clickOn("circuit", Target::term(0));
    EXPECT_EQ(fieldText("generator"), "1010");
    EXPECT_TRUE(textOf("narration").contains("never comes back"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(fieldText("generator"), "1011");
    clickOn("circuit", Target::term(3));
    EXPECT_EQ(fieldText("generator"), "10011");
}

TEST_F(CyclicWindow, APresetCanBeTyped) {
    show({{"1001"}, "1011"});
    whenOpen<QInputDialog>([](QInputDialog* dialog) {
        dialog->setTextValue("110");
        dialog->accept();
    });
    window.findChild<QAction*>("preset")->trigger();
    answerDialogs();
    EXPECT_EQ(drawn("circuit", Ink::Remainder), "110");
}

TEST_F(CyclicWindow, ARisingPolynomialOffersTheOtherOrder) {
    type("message", "0111");
    type("generator", "1+x+x^3");
    EXPECT_FALSE(find<QWidget>("order")->isVisible());
    takeOffer("Lowest power on the left");
    EXPECT_TRUE(find<QWidget>("order")->isVisible());
    EXPECT_EQ(fieldText("message"), "0111");
    EXPECT_EQ(result(1), "0010111");
    EXPECT_TRUE(drawn("division").contains("codeword =0010111")) << drawn("division");
    EXPECT_EQ(drawn("circuit", Ink::Remainder), "001");
    showPage("receive");
    settle();
    const FigureView* strip = find<FigureView>("word");
    EXPECT_LT(placeOf(strip, Target::bit(6)).x(), placeOf(strip, Target::bit(0)).x());
    clickBit("word", 6);
    EXPECT_EQ(digitsText(lesson.receiverState()->reception.received, lesson.order()), "1010111");
}

TEST_F(CyclicWindow, TheSwitchRewritesTheFieldsAndOffersToKeepThem) {
    show({{"1110 00"}, "D^3 + D + 1"});
    choose("view", "Lowest power");
    EXPECT_EQ(fieldText("message"), "00 0111");
    EXPECT_EQ(fieldText("generator"), "1 + D + D^3");
    takeOffer("Keep them as typed");
    EXPECT_EQ(fieldText("message"), "1110 00");
    EXPECT_EQ(lesson.message().value.bits.digits(), "000111");
    click("highFirst");
    EXPECT_EQ(fieldText("message"), "00 0111");
    EXPECT_EQ(lesson.order(), BitOrder::HighFirst);
}

TEST_F(CyclicWindow, TheCircuitAloneCanBeMirrored) {
    show({{"1001"}, "1011"});
    const QString division = drawn("division");
    choose(find<QToolButton>("form")->menu(), "Mirror");
    EXPECT_EQ(drawn("circuit", Ink::Remainder), "011");
    EXPECT_EQ(drawn("division"), division);
    EXPECT_EQ(result(0), "110");
}

TEST_F(CyclicWindow, TheMatrixExerciseIsTypedOrClickedInEitherOrder) {
    for (const auto& [order, rows] : {std::pair(BitOrder::HighFirst, "1000101 0100111 0010110 0001011"),
                                      std::pair(BitOrder::LowFirst, "1101000 0110100 1110010 1010001")}) {
        show(reordered(with({{"0000"}, "1011"}, PracticeSetup{{ExerciseKind::Matrix}, true}), order),
             {pageNamed("practise")});
        window.attempts().forgetFinished();
        settle();
        click("matrix");
        write(rows);
        clickBit("exercise", 8);
        press(Qt::Key_Return);
        EXPECT_TRUE(textOf("verdictDetail").startsWith("Row 2 is no codeword")) << textOf("verdictDetail");
        clickBit("exercise", 8);
        click("checkAnswer");
        EXPECT_TRUE(textOf("verdictTitle").contains("Solved"));
    }
}

TEST_F(CyclicWindow, ADivisionIsWrittenFromTheRightInTheOtherOrder) {
    show(reordered(with({{"1110"}, "1011"}, PracticeSetup{{ExerciseKind::Division}, true}),
                   BitOrder::LowFirst),
         {pageNamed("practise")});
    window.currentPage()->focusBits();
    write("1011");
    EXPECT_TRUE(drawn("exercise").contains("01111101")) << drawn("exercise");
    typeInto(find<QLineEdit>("answer"), "001");
    press(Qt::Key_Return);
    EXPECT_TRUE(textOf("verdictDetail").contains("codeword is 0010111"));
}

TEST(CyclicFigures, AreTidyForEveryCodingOrderAndWidth) {
    const std::vector<std::pair<QString, QString>> inputs{
        {"1", "11"}, {"1101", "1010"}, {"110100111", "x^8+x^2+x+1"}, {QString(70, u'1'), "0x04C11DB7"}};
    for (const auto& [message, generator] : inputs) {
        for (int variant = 0; variant < 16; ++variant) {
            const auto has = [variant](int flag) { return (variant & flag) != 0; };
            const BitOrder order = has(1) ? BitOrder::LowFirst : BitOrder::HighFirst;
            const ViewOptions view{.powers = has(2),
                                   .form = has(4) ? SerialForm::Premultiplied : SerialForm::Divider};
            const SceneValues values(
                {.message = {message}, .generator = generator, .coding = {has(8), Bits::fromDigits("1")}},
                view);
            for (const auto& trace : {values.sending(), values.receiverState()->trace}) {
                const TraceFigures figures(trace, {}, view, order);
                for (const auto& [maker, panel] : {std::pair(figures.division, QSizeF(900, 480)),
                                                   std::pair(figures.circuit, QSizeF(740, 300))}) {
                    const std::unique_ptr<Figure> figure = maker(panel);
                    for (const std::size_t step :
                         {std::size_t{0}, std::size_t{1}, trace->clockCount() / 2, trace->clockCount() + 1}) {
                        const QRectF visible = figure->viewAt(Moment{step}, panel);
                        EXPECT_TRUE(isTidy(figure->draw({{step}, visible}), visible))
                            << generator << " variant " << variant << " step " << step << " in "
                            << panel.width();
                    }
                }
            }
        }
    }
}

}  // namespace
}  // namespace crclab
