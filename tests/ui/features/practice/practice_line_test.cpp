#include <QClipboard>

#include "core/practice/generate.h"
#include "tests/support/practising.h"
#include "tests/support/student.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/attempt_store.h"
#include "ui/features/practice/model/coaching.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

class WritingALine : public Practising {
protected:
    std::string draft() { return page().attempt()->draft().digits(); }
    QStringList markedDigits() { return linesIn("exercise", Ink::Error).replaceInStrings("✗", ""); }
};

TEST_F(WritingALine, RetypingAWrongLineReplacesIt) {
    click("ownInput");
    type("message", "1101011011");
    type("generator", "x^4+x+1");
    press(Qt::Key_Return);
    enter("1011");
    EXPECT_EQ(remark(), "✗ Dropped a missing term from the generator");
    EXPECT_TRUE(textOf("narration").startsWith("Typing replaces what is selected."));
    enter("10011");
    EXPECT_EQ(remark(), "✓ Right");
}

TEST_F(WritingALine, BringingDownTheForgottenBitKeepsTheLine) {
    enterAll({"1011", "000", "1011"});
    enter("0011");  // the cancelled zero makes it as long as the right line
    EXPECT_EQ(remark(), "✗ Forgot to bring down a bit");
    write("1");
    EXPECT_EQ(draft(), "00111");
    press(Qt::Key_Return);
    EXPECT_EQ(remark(), "✓ Right");
}

TEST_F(WritingALine, ItHasACaretASelectionAndUndo) {
    write("111");
    pressTimes(Qt::Key_Left, 2);
    write("0");
    EXPECT_EQ(draft(), "1011");
    press(Qt::Key_Delete);
    EXPECT_EQ(draft(), "101");
    press(Qt::Key_Home, Qt::ShiftModifier);
    write("0");
    EXPECT_EQ(draft(), "01");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(draft(), "101");
    press(Qt::Key_A, Qt::ControlModifier);
    QGuiApplication::clipboard()->setText("1 0 1 1\n");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(draft(), "1011");
    QGuiApplication::clipboard()->setText("x + 1");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(remark(), "⚠ Only 0 and 1");
    EXPECT_EQ(draft(), "1011");
}

TEST_F(WritingALine, AClickPlacesTheCaretAndADragSelects) {
    enterAll({"1011", "000"});
    write("1111");
    const auto* view = find<FigureView>("exercise");
    click(view, placeOf(view, Target::gap(1)));
    press(Qt::Key_Delete);
    write("0");
    EXPECT_EQ(draft(), "1011");
    drag(view, placeOf(view, Target::gap(0)), placeOf(view, Target::gap(3)));
    press(Qt::Key_Backspace);
    EXPECT_EQ(draft(), "1");
}

TEST_F(WritingALine, AClickOnTheWrongDigitSelectsIt) {
    enterAll({"1011", "000", "1011"});
    enter("0110");
    clickOn("exercise", Target::wrongDigit(3));
    enter("1");
    EXPECT_EQ(remark(), "✓ Right");
}

TEST_F(WritingALine, BackspaceTakesOnlyTheZeroInExcess) {
    enterAll({"1011", "0000"});
    press(Qt::Key_Backspace);
    EXPECT_EQ(draft(), "000");
    enter("0");
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Backspace);
    EXPECT_EQ(draft(), "");
}

TEST_F(WritingALine, AnOverfullLineSurvivesEveryLayout) {
    enterAll({"1011", "000", "1011", "0111", "0000", "1110", "1011"});
    write(std::string(30, '1'));
    for (const auto& [name, layout] : layoutWords.entries) {
        lesson.setView(&ViewOptions::chosenLayout, layout);
        EXPECT_EQ(remark(), "✗ Too many digits") << name;
        EXPECT_EQ(draft(), std::string(30, '1')) << name;
    }
    lesson.setView(&ViewOptions::chosenLayout, PaperLayout::Sliding);
    pressTimes(Qt::Key_Backspace, 29);
    EXPECT_EQ(draft(), "1");
    EXPECT_EQ(remark(), "Your turn");
}

TEST_F(WritingALine, TheFirstWrongColumnIsMarkedAndExplained) {
    enterAll({"1011", "000", "1011"});
    enter("0011");
    enter("");
    press(Qt::Key_A, Qt::ControlModifier);
    enter("1111");
    EXPECT_EQ(remark(), "✗ Digit 1 is wrong");
    EXPECT_EQ(textOf("verdictDetail"), "In the marked column, 0 ⊕ 0 is 0.");
    EXPECT_EQ(markedDigits().join(""), "1");
    enter("0110");
    EXPECT_EQ(remark(), "✗ Digit 4 is wrong");
    EXPECT_EQ(textOf("verdictDetail"),
              "The marked digit comes down from the dividend, which has a 1 in that column.");
    EXPECT_EQ(markedDigits().join(""), "0");
}

/// The line being written as it stands under the dividend of D1-00001, with a dot for each empty column and
/// the marked digit in brackets.
QString underTheDividend(const Drawing& drawing) {
    std::map<double, QString> columns;
    std::vector<Label> labels = marksOf<Label>(drawing);
    const double top = std::ranges::find(labels, Ink::Message, &Label::ink)->anchor.y();
    const double bottom =
        std::ranges::max(labels, {}, [](const Label& one) { return one.anchor.y(); }).anchor.y();
    std::erase_if(labels, [](const Label& label) {
        return !label.text.front().isDigit() || label.ink == Ink::Generator;
    });
    for (const Label& label : labels) {
        if (label.anchor.y() == top) {
            columns[std::round(label.anchor.x())] = ".";
        }
    }
    for (const Label& label : labels) {
        if (label.anchor.y() == bottom && label.font.bold) {
            columns[std::round(label.anchor.x())] =
                label.ink == Ink::Error ? u'[' + label.text + u']' : label.text;
        }
    }
    return stringListOf(columns, [](const auto& column) { return column.second; }).join(QString());
}

TEST(WrittenDigits, StandUnderTheirColumnsHoweverARowIsWritten) {
    // 1000100000 by 1011: 1000 ⊕ 1011 is 0011, and a 1 comes down.
    const std::vector<std::array<const char*, 4>> cases{
        {"011", ".011......", ".011......", "The marked column is still empty."},
        {"0011", "0011......", "0011......", "The marked column is still empty."},
        {"11", "..11......", "..11......", "The marked column is still empty."},
        {"111", "..111.....", "..111.....", "The marked column is still empty."},
        {"0110", ".0110.....", ".011[0].....",
         "The marked digit comes down from the dividend, which has a 1"},
        {"00110", "00110.....", "0011[0].....",
         "The marked digit comes down from the dividend, which has a 1"},
        {"00101", "00101.....", "001[0]1.....", "In the marked column, 0 ⊕ 1 is 1."},
        {"1111", ".1111.....", ".[1]111.....", "In the marked column, 0 ⊕ 0 is 0."}};
    for (const auto& [name, layout] : layoutWords.entries) {
        for (const BitOrder order : {BitOrder::HighFirst, BitOrder::LowFirst}) {
            const auto expectShown = [order](const Attempt& attempt, QString wanted) {
                if (isLowFirst(order)) {
                    std::ranges::reverse(wanted.replace("[0]", "]0[").replace("[1]", "]1["));
                }
                const auto figure = exerciseFigure(attempt, order)({800, 480});
                EXPECT_EQ(underTheDividend(figure->draw({{}, figure->viewAt(Moment{}, {800, 480})})), wanted);
            };
            for (const auto& [line, typing, entered, explanation] : cases) {
                SCOPED_TRACE(std::string(name) + ' ' + line);
                Attempt attempt(exerciseOf({}), {.chosenLayout = layout, .chosenZeroRows = ZeroRows::Shown});
                for (const char* written : {"1011", "000", "1011", line}) {
                    attempt.submit();
                    attempt.write(reference::bits(written), {});
                }
                expectShown(attempt, typing);
                attempt.submit();
                expectShown(attempt, entered);
                EXPECT_TRUE(remarkOn(attempt, order).detail.startsWith(explanation))
                    << remarkOn(attempt, order).detail;
            }
        }
    }
}

TEST_F(WritingALine, TheGreyZeroIsNamedOnlyWhileItShows) {
    enterAll({"1011", "000", "1011"});
    EXPECT_TRUE(textOf("verdictDetail").contains("grey 0"));
    write("00");
    EXPECT_FALSE(textOf("verdictDetail").contains("grey 0"));
}

TEST_F(WritingALine, TheLastRowAsksForNoFurtherBit) {
    enterAll({"1011", "000"});
    const std::vector<reference::PaperRow> rows = reference::paperRows("1000100000", "1011", true);
    for (const reference::PaperRow& row : rows) {
        enter(row.subtrahend);
        EXPECT_EQ(textOf("verdictDetail").contains("bring down"), &row != &rows.back());
        enter(row.result + row.down);
    }
}

using WrongAnswers = Practising;

TEST_F(WrongAnswers, ACircuitIsToldWhatItDividesBy) {
    open("C1-1");  // x^4 + x^2 + 1
    pressEach({Qt::Key_Space, Qt::Key_End, Qt::Key_Space, Qt::Key_Return});
    EXPECT_EQ(remark(), "✗ Gates on the wrong side of their flip-flops");
    EXPECT_TRUE(textOf("verdictDetail")
                    .simplified()
                    .startsWith("Your circuit divides by x⁴ + x³ + 1, not by x⁴ + x² + 1."));
}

TEST_F(WrongAnswers, TheChosenBitsSyndromeStandsBesideTheWantedOne) {
    open("S1-1");
    const Exercise exercise = page().attempt()->exercise();
    const std::string divisor = exercise.generator.bits().digits();
    pressEach({Qt::Key_End, Qt::Key_Left, Qt::Key_Return});
    const QString wanted = qString(reference::remainder(exercise.word.digits(), divisor));
    EXPECT_EQ(paper().last(2), QStringList({"Syndrome of x010", "Syndrome of the word" + wanted}));
}

TEST_F(WrongAnswers, ATypedAnswerIsToldItsConsequence) {
    const auto consequenceOf = [this](const char* code, const char* answer) {
        open(code);
        typeInto(find<QLineEdit>("answer"), answer);
        press(Qt::Key_Return);
        return textOf("verdictDetail").section(u'\n', 0, 0).simplified();
    };
    EXPECT_EQ(consequenceOf("P1-1", "1100001"),
              "Your bits stand for x⁶ + x⁵ + 1. Counted from the left, bit 4 is the first that is wrong.");
    // The register holds 1011 and a 0 comes in: 10110 ⊕ 10101 leaves 0011.
    EXPECT_EQ(consequenceOf("R1-1", "0111"),
              "The first wrong bit is r₂. The 1 that comes to it meets the feedback, 1, in a gate, "
              "which gives 0.");
    EXPECT_TRUE(
        consequenceOf("D1-1", "110")
            .contains("would get the remainder " + qString(reference::remainder("1000100110", "1011"))));
    EXPECT_EQ(consequenceOf("W1-1", "11"), "Your answer has 2 bits, and the right one has 3.");
}

TEST_F(WrongAnswers, TheAnswerStandsBesideTheQuestionAndTheRemarkHasNoEmptyHalf) {
    for (const char* code : {"D1-1", "R1-1", "P1-1"}) {
        open(code);
        settle();
        EXPECT_LT(inWindow(find<QLineEdit>("answer"), {}).y(), window.height() / 2 + 20) << code;
        EXPECT_LT(find<QWidget>("verdict")->height(), 130) << code;
    }
}

void expectFreshHints(Attempt attempt) {
    const QString detail = remarkOn(attempt, BitOrder::HighFirst).detail;
    EXPECT_FALSE(detail.isEmpty());
    attempt.hint();
    attempt.hint();
    const QStringList hints = hintsFor(attempt, BitOrder::HighFirst);
    ASSERT_EQ(hints.size(), 2);
    EXPECT_NE(hints[0], hints[1]);
    for (const QString& hint : hints) {
        EXPECT_FALSE(detail.contains(hint)) << hint;
    }
}

TEST(Coaching, AHintNeverRepeatsTheRemarkBeforeIt) {
    reference::Random random(21);
    const std::size_t kinds = exerciseKinds.size();
    for (std::size_t round = 0; round < 20 * kinds; ++round) {
        applyLanguage(languages()[round / kinds / 5]);
        const Exercise exercise = exerciseOf(reference::anyCode(random, exerciseKinds[round % kinds]));
        for (Attempt attempt(exercise, {}); !attempt.isOver(); attempt.show()) {
            for (int tries = 0; tries < 12; ++tries) {
                Attempt wrong = attempt;
                const std::size_t size =
                    attempt.isWriting() ? random.between(1, exercise.degree() + 1) : exercise.answer().size();
                const Bits digits = reference::bits(random.digits(size));
                if (attempt.isVerdictDue()) {
                    wrong.judge(!attempt.trace()->accepts());
                } else if (attempt.isWriting()) {
                    wrong.write(digits, {});
                    wrong.submit();
                } else if (attempt.answerMode() == AnswerMode::ByClicking) {
                    wrong.choose(random.between(0, size - 1));
                } else {
                    wrong.answer(digits);
                }
                if (!wrong.isOver()) {
                    expectFreshHints(wrong);
                }
            }
        }
    }
}

TEST(AnotherExercise, PassesOverOneWhoseAnswerIsItsQuestion) {
    const auto before = [](const Exercise& exercise) {
        const std::string padded = exercise.word.digits() + std::string(exercise.degree(), '0');
        return reference::remainder(padded.substr(0, exercise.clock), exercise.generator.bits().digits());
    };
    const ExerciseCode code = *ExerciseCode::read("R1-09099");
    const Exercise named = exerciseOf(code);
    ASSERT_EQ(reference::answerTo(named), before(named)) << "the code keeps its meaning";
    const AttemptStore attempts;
    for (int round = 0; round < 500; ++round) {
        const Exercise drawn = exerciseOf(attempts.pickAnother(code, named));
        ASSERT_NE(reference::answerTo(drawn), before(drawn));
    }
}

}  // namespace
}  // namespace crclab
