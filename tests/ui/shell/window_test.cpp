#include "tests/support/window.h"

#include <QClipboard>
#include <QMessageBox>
#include <QSlider>

#include "tests/support/course_examples.h"
#include "tests/support/layout.h"
#include "tests/support/reference.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

TEST_F(Window, PlaybackKeysWorkFromLaunchWithoutAClick) {
    EXPECT_EQ(textOf("step"), "Clock 0 of 9");
    pressTimes(Qt::Key_Right, 8);
    playback().advance(10);
    press(Qt::Key_Left);
    playback().advance(10);
    EXPECT_EQ(textOf("step"), "Clock 7 of 9");
    EXPECT_TRUE(textOf("narration").contains("1110 ⊕ 1101 leaves 011"));
    press(Qt::Key_End);
    EXPECT_TRUE(textOf("narration").contains("100100001"));
    pressEach({Qt::Key_Home, Qt::Key_Space});
    EXPECT_TRUE(playback().isPlaying());
    press(Qt::Key_Space);
    EXPECT_FALSE(playback().isPlaying());
}

TEST_F(Window, TheTimelineCanBeDragged) {
    const auto* timeline = find<QSlider>("timeline");
    drag(timeline, {9, timeline->height() / 2.0}, timeline->rect().center());
    EXPECT_EQ(playback().moment(), Moment{5});
    click("last");
    EXPECT_EQ(textOf("step"), "Done in 9 clocks");
}

TEST_F(Window, ResultsFollowTypingAndEnterGivesTheKeysBack) {
    type("message", "11010 11011");
    type("generator", "X4 + X + 1");
    EXPECT_TRUE(textOf("narration").contains("11010110111110"));
    pressEach({Qt::Key_Return, Qt::Key_Home});
    EXPECT_EQ(textOf("step"), "Clock 0 of 14");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(find<InputField>("generator")->edit()->text(), "x^3 + x^2 + 1");
}

TEST_F(Window, AMistakeIsMarkedAndTheLastGoodPictureStaysDimmed) {
    type("message", "1011<b>");
    const auto* mistake = find<InputField>("message")->findChild<QLabel*>("mistake");
    EXPECT_EQ(mistake->text(), "Position 5: “<” is not a bit. Use only 0 and 1.");
    EXPECT_EQ(mistake->textFormat(), Qt::PlainText);
    EXPECT_TRUE(find<FigureView>("division")->isDimmed());
    EXPECT_EQ(linesIn("division", Ink::Message).first(), "1011");
}

TEST_F(Window, AnAmbiguousHexGeneratorOffersItsReadings) {
    type("generator", "0x13");
    EXPECT_TRUE(find<FigureView>("circuit")->isDimmed());
    choose(find<InputField>("generator")->button()->menu(), "degree 8");
    EXPECT_EQ(lesson.scene().generator, "x^8 + x^4 + x + 1");
    EXPECT_FALSE(find<FigureView>("circuit")->isDimmed());
}

TEST_F(Window, AMillionPastedBitsAreKeptWhole) {
    const std::string bits = reference::Random(12).digits(1'000'000);
    QApplication::clipboard()->setText(QString::fromStdString(bits));
    type("message", "");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(lesson.sending()->division().remainder().digits(), reference::remainder(bits + "000", "1101"));
}

TEST_F(Window, PointingAtATermLightsItEverywhere) {
    const auto isLit = [this](const char* figure) {
        return std::ranges::count(marksOf<Shape>(find<FigureView>(figure)->drawing()), Ink::Highlight,
                                  &Shape::fill) > 0;
    };
    EXPECT_FALSE(isLit("circuit"));
    const MarkedEdit* edit = find<InputField>("generator")->edit();
    QTest::mouseMove(window.windowHandle(), inWindow(edit, edit->boundsOf({6, 3}).center()));
    EXPECT_EQ(find<FigureView>("circuit")->pointedTarget(), Target::term(2));
    EXPECT_TRUE(isLit("circuit") && isLit("division"));

    const auto* circuit = find<FigureView>("circuit");
    QTest::mouseMove(window.windowHandle(), inWindow(circuit, placeOf(circuit, Target::term(0))));
    EXPECT_EQ(find<FigureView>("division")->pointedTarget(), Target::term(0));
}

TEST_F(Window, ChangingTheCircuitKeepsThePlaceInTheDivision) {
    playback().seek(7);
    choose(find<MenuButton>("form")->menu(), "Premultiplied");
    EXPECT_EQ(textOf("step"), "Clock 4 of 6");
}

TEST_F(Window, FlipsGiveEachVerdictAndCanBeUndone) {
    press(Qt::Key_2, Qt::ControlModifier);
    EXPECT_TRUE(textOf("verdictTitle").startsWith("Just encoded"));
    EXPECT_TRUE(textOf("verdictDetail").contains("“Received word”"));
    clickBit("word", 2);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Error detected"));
    EXPECT_TRUE(textOf("verdictDetail").contains("110"));
    clickBit("word", 3);
    clickBit("division", 5);
    EXPECT_EQ(polynomialText(lesson.scene().flips, BitOrder::HighFirst), "x⁶ + x⁵ + x³");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Error detected"));
    press(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    click("clearFlips");
    EXPECT_TRUE(textOf("verdictTitle").startsWith("Just encoded"));
}

TEST_F(Window, AnyBitCanBeFlippedFromTheKeyboard) {
    choose("examples", "60 bits");
    pressEach({Qt::Key_F2, Qt::Key_End, Qt::Key_Left, Qt::Key_Space});
    EXPECT_EQ(polynomialText(lesson.scene().flips, BitOrder::HighFirst), "x");
    EXPECT_TRUE(find<FigureView>("word")->rect().contains(
        placeOf(find<FigureView>("word"), Target::bit(90)).toPoint()));
    pressEach({Qt::Key_Escape, Qt::Key_Space});
    EXPECT_TRUE(playback().isPlaying());
}

TEST_F(Window, AReceivedWordCanBeTyped) {
    press(Qt::Key_2, Qt::ControlModifier);
    click("typeWord");
    type("generator", "1011");
    type("message", "11010011101100 100");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("No error detected"));
    type("message", "1101000");
    EXPECT_TRUE(textOf("verdictDetail").contains("001"));
    type("message", "11");
    EXPECT_EQ(textOf("verdictTitle"), "No verdict");
    EXPECT_EQ(lesson.scene().message.text, "100100");
}

TEST_F(Window, SwitchingLanguageKeepsTheState) {
    press(Qt::Key_2, Qt::ControlModifier);
    clickBit("word", 2);
    playback().seek(7);
    choose("language", "Polski");
    EXPECT_EQ(textOf("step"), "Takt 7 z 9");
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Wykryto błąd"));
    EXPECT_EQ(find<MenuButton>("layout")->text(), "Zapis polski");
    EXPECT_EQ(window.findChild<QAction*>("undo")->text(), "Cofnij: Przekłam bity");
    choose("language", "简体中文");
    EXPECT_EQ(textOf("step"), "时钟 7 / 9");
    EXPECT_EQ(polynomialText(lesson.scene().flips, BitOrder::HighFirst), "x⁶");
}

TEST_F(Window, CtrlWheelZoomsAndCtrlZeroFits) {
    auto* view = find<FigureView>("division");
    QWheelEvent wheel(view->rect().center(), {}, {}, {0, 240}, {}, Qt::ControlModifier, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(view, &wheel);
    EXPECT_GT(view->scale(), 1.2);
    press(Qt::Key_0, Qt::ControlModifier);
    EXPECT_EQ(view->scale(), 1);
}

TEST_F(Window, TheExamplesMenuHoldsEveryWorkedExample) {
    QStringList offered;
    for (const SavedScene& example : examples()) {
        show(example.scene, example.viewState);
        const Bits word = example.viewState.page == sendPage ? lesson.message().value.bits
                                                             : lesson.receiverState()->reception.received;
        offered.append(example.viewState.page.key() + digitsText(word, BitOrder::HighFirst) + '/' +
                       digitsText(lesson.generator().value.generator.bits(), BitOrder::HighFirst));
    }
    for (const CourseExample& example : courseExamples()) {
        const QString page = example.command == "encode" ? "send" : "receive";
        EXPECT_TRUE(offered.contains(page + example.word + '/' + example.generator)) << example.word;
    }
}

testing::AssertionResult showsAllItsText(const QWidget& window) {
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        const bool fits = label->wordWrap() ? label->heightForWidth(label->width()) <= label->height()
                                            : label->sizeHint().width() <= label->width();
        if (label->isVisible() && !label->text().isEmpty() && !fits) {
            return testing::AssertionFailure() << "clipped: " << label->text();
        }
    }
    for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->property("role").isValid() &&
            button->sizeHint().width() > button->width()) {
            return testing::AssertionFailure() << "clipped: " << button->text();
        }
    }
    for (const FigureView* view : window.findChildren<FigureView*>()) {
        if (auto tidy = isTidy(view->drawing(), view->frame().visible); view->isVisible() && !tidy) {
            return tidy << " in " << view->objectName();
        }
    }
    return testing::AssertionSuccess();
}

TEST_F(Window, NoTextIsClippedInAnyExampleOrLanguage) {
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
        window.resize(size);
        for (const Language& language : languages()) {
            applyLanguage(language);
            for (const SavedScene& example : examples()) {
                show(example.scene, example.viewState);
                for (const std::size_t step :
                     {std::size_t{0}, playback().lastStep() - 1, playback().lastStep()}) {
                    playback().seek(static_cast<double>(step));
                    waitUntilIdle();
                    ASSERT_TRUE(showsAllItsText(window))
                        << example.name << ", step " << step << ", " << size.width();
                }
            }
        }
        EXPECT_EQ(window.size(), size);
    }
}

}  // namespace
}  // namespace crclab
