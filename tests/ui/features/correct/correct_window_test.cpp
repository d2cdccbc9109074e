#include <QMessageBox>
#include <QPlainTextEdit>

#include "tests/support/layout.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/features/correct/figures/constants_figure.h"
#include "ui/features/correct/figures/decoder_figure.h"
#include "ui/features/correct/figures/encoder_figure.h"
#include "ui/features/correct/figures/transmission_figure.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

class CorrectWindow : public Window {
protected:
    CorrectWindow() {
        choose("examples", "Correct");
        choose(window.findChild<QMenu*>("examples")->findChildren<QMenu*>().at(1), "The 16-bit encoder");
        window.findChild<QMenu*>("examples")->close();
        window.activateWindow();
        settle();
    }
};

TEST_F(CorrectWindow, ClickingADataBitChangesTheCheckBits) {
    EXPECT_TRUE(shown("encoder").contains("Check bits11110"));
    clickBit("encoder", 15);
    EXPECT_TRUE(shown("encoder").contains("Check bits11011"));
    press(Qt::Key_Home);
    EXPECT_FALSE(shown("encoder").contains("Check bits1"));
}

TEST_F(CorrectWindow, TheDecoderFitsAndIsHonestAboutDoubleErrors) {
    click("decoder");
    settle();
    const auto* view = find<FigureView>("decoder");
    const QSizeF size = view->maker()(view->panel())->size();
    EXPECT_LE(size.width(), view->width() + 0.01);
    EXPECT_LE(size.height(), view->height() + 0.01);

    clickBit("decoder", 20);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("One error corrected"));
    EXPECT_TRUE(textOf("verdictDetail").contains("C1"));
    clickBit("decoder", 18);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Miscorrected"));
    click(find<QAbstractButton>("parity"), {8, 8});
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Uncorrectable"));
    EXPECT_TRUE(linesOf(view->drawing(), Ink::Error).contains("Two errors detected"));
}

TEST_F(CorrectWindow, StatesHowManyErrorsItCorrectsAndDoesSoWhenAsked) {
    EXPECT_FALSE(find<QWidget>("upTo")->isVisible());
    show({.message = {"10110"}, .generator = "10100110111"}, {correctPage, {}, {.part = defaultPart}});
    settle();
    EXPECT_TRUE(textOf("verdictDetail")
                    .contains("up to 6 errors. Used for correction, it repairs up to t = 3 errors."));
    for (const std::size_t bit : {2, 7, 12}) {
        clickBit("decoder", bit);
    }
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Uncorrectable"));
    choose(find<MenuButton>("upTo")->menu(), "Correct up to 3 bits");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("3 errors corrected"));
    EXPECT_TRUE(shown("decoder").contains("E(x) = x¹² + x⁷ + x²"));
    EXPECT_FALSE(shown("decoder").contains("Comparators"));
    EXPECT_TRUE(shown("decoder").contains("(in hex)"));
    click("saveCircuit");
    EXPECT_TRUE(window.findChild<QMessageBox*>()->text().contains("corrects one bit"));
}

TEST_F(CorrectWindow, GivesTheCheckBitsAsXorsInText) {
    click("asText");
    const auto* preview = window.findChildren<QDialog*>().constLast()->findChild<QPlainTextEdit*>();
    ASSERT_TRUE(waitUntil([preview] { return !preview->toPlainText().isEmpty(); }));
    // The constants with their highest bit set are 14, 1A, 11, 1C, 1D, 1F, 1B and 13.
    EXPECT_TRUE(
        preview->toPlainText().startsWith("C5 = D13 xor D12 xor D11 xor D10 xor D9 xor D6 xor D5 xor D3\n"));
    EXPECT_TRUE(preview->toPlainText().contains("R16 = 01100  0x0C"));
}

TEST_F(CorrectWindow, TheTransmissionCountsItsWordsAndOpensOne) {
    click("transmission");
    EXPECT_TRUE(shown("transmission").contains("corrected: 14"));
    choose(find<MenuButton>("wordNoise")->menu(), "No noise");
    EXPECT_TRUE(shown("transmission").contains("clean: 14"));
    clickOn("transmission", Target::word(0));
    EXPECT_EQ(lesson.message().value.bits.hex(), "D1AD");
    EXPECT_EQ(textOf("step"), "Stage 4 of 4");
}

TEST_F(CorrectWindow, TooLongAMessageIsRefusedInPlace) {
    type("message", "x^64");
    EXPECT_TRUE(find<InputField>("message")->findChild<QLabel*>("mistake")->text().contains("at most 64"));
}

auto transmitted(const TransmissionSetup& setup, bool parity = false) {
    return Transmission::run(setup, {reference::generator("100101"), 1, parity});
}

TEST(Transmission, AFlipInTheCheckBitsHasAMarkAndASentenceOfItsOwn) {
    const auto sent = std::make_shared<const Transmission>(*transmitted({}));
    std::ptrdiff_t inCheckBits = 0;
    for (std::size_t index = 0; index < sent->words.size(); ++index) {
        const bool dataIntact = sent->words[index].error.digits().find('1') >= 8;
        inCheckBits += dataIntact ? 1 : 0;
        EXPECT_EQ(narrateTransmission(*sent, index + 1).contains("check bits only"), dataIntact);
    }
    ASSERT_GT(inCheckBits, 0);
    const QRectF panel(0, 0, 1300, 400);
    const auto shapes =
        marksOf<Shape>(transmissionFigure(sent)(panel.size())->draw({{sent->words.size() + 1}, panel}));
    const auto hollow = std::ranges::count_if(
        shapes, [](const Shape& shape) { return shape.fill == Ink::Paper && shape.outline == Ink::Error; });
    EXPECT_EQ(hollow, inCheckBits + 1);  // and one in the legend
}

TEST(Transmission, ItIsTidyAtAPhonesWidth) {
    const auto sent = std::make_shared<const Transmission>(*transmitted({}));
    for (const Language& language : languages()) {
        applyLanguage(language);
        const auto figure = transmissionFigure(sent)({440, 440});
        const QRectF whole({}, figure->size());
        EXPECT_TRUE(isTidy(figure->draw({{sent->words.size() + 1}, whole}), whole)) << language.code;
    }
}

TEST(Transmission, ACharacterThatTheEncodingLacksIsAnError) {
    for (const char* text : {"好ż", "好體", "好😀", "好\uE000"}) {
        const auto result = transmitted({text, TextEncoding::Gb2312});
        ASSERT_FALSE(result) << text;
        EXPECT_EQ(result.failure().fault, Fault::NotInEncoding);
        EXPECT_EQ(result.failure().column, 2U);
    }
    EXPECT_EQ(transmitted({"ż😀"})->words.size(), 6U);
}

TEST(Transmission, WithParityTwoFlipsAreAlwaysFlagged) {
    const auto result = transmitted({QString(200, 'a'), TextEncoding::Utf8, WordNoise::TwoBits}, true);
    EXPECT_EQ(result->tally(200), (std::array<std::size_t, 4>{0, 0, 200, 0}));
}

TEST(ParallelFigures, NothingOverlapsAtAnySize) {
    reference::Random random(15);
    const QSizeF panel(1330, 470);
    for (const std::size_t degree : {1, 3, 5, 16, 32, 128}) {
        for (const std::size_t dataBits : {1, 4, 16, 64}) {
            applyLanguage(languages()[(degree + dataBits / 4) % 4]);
            const std::size_t variant = (degree + dataBits) % 3;
            const Bits offset = variant == 1 ? reference::bits(random.generator(degree - 1)) : Bits();
            const bool product = variant == 2;
            const auto corrector = std::make_shared<const Corrector>(BlockCode{
                reference::generator(random.generator(degree)), dataBits, dataBits != 4, offset, product});
            const auto word = std::make_shared<CodedWord>(CodedWord{
                corrector, corrector->pass(reference::bits(random.digits(dataBits)), reference::bits("10"))});
            for (const FigureMaker& maker :
                 {constantsFigure(corrector->code(), BitOrder::HighFirst),
                  encoderFigure(word, BitOrder::HighFirst), decoderFigure(word, BitOrder::HighFirst)}) {
                const auto figure = maker(panel);
                const QRectF visible = figure->viewAt(Moment{4}, panel);
                EXPECT_TRUE(isTidy(figure->draw({{4}, visible}), visible)) << degree << " " << dataBits;
            }
        }
    }
}

TEST(CodeDescription, ADoubleErrorIsSaidToBeMiscorrectedOnlyWhereOneIs) {
    for (std::uint64_t terms = 8; terms < 64; ++terms) {
        for (std::size_t dataBits = 1; dataBits <= 6; ++dataBits) {
            const std::string generator = Bits::fromNumber(terms, 6).trimmed().digits();
            bool hasThreeOnes = false;
            for (std::uint64_t message = 1; message < (std::uint64_t{1} << dataBits); ++message) {
                const std::string word =
                    reference::product(Bits::fromNumber(message, dataBits).digits(), generator);
                hasThreeOnes = hasThreeOnes || std::ranges::count(word, '1') == 3;
            }
            const BlockCode code{reference::generator(generator), dataBits};
            if (const QString text = describe(code); text.startsWith("Every position")) {
                EXPECT_EQ(text.contains("miscorrected"), hasThreeOnes) << generator << " " << dataBits;
            }
        }
    }
    EXPECT_TRUE(describe(BlockCode{reference::generator("11000000000000101"), 8}).endsWith("is flagged."));
}

TEST_F(Window, TheDecoderCorrectsATypedWord) {
    // 1001110 is a codeword of 1011. The typed word has its third bit, D2, flipped.
    show({{"1111"}, "1011"}, {pageNamed("correct")});
    click("typeWord");
    type("message", "1011110");
    EXPECT_EQ(textOf("verdictDetail"),
              "The syndrome 110 belongs to D2 alone, so that bit is flipped back. D2 is bit 3 from the left, "
              "and bit 5 from the right.");
    clickBit("decoder", 2);
    EXPECT_EQ(textOf("verdictTitle"), "✓ No error detected");
    EXPECT_EQ(lesson.receiverState()->reception.received.digits(), "1001110");
    EXPECT_EQ(lesson.scene().message.text, "1111");
}

}  // namespace
}  // namespace crclab
