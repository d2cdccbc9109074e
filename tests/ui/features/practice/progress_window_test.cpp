#include <QDialog>
#include <QSettings>

#include "core/practice/generate.h"
#include "tests/support/fit.h"
#include "tests/support/practising.h"
#include "tests/support/student.h"

namespace crclab {
namespace {

TEST_F(Practising, WrongEntriesAreKeptAndTheUsualOneIsNamed) {
    enterAll({"1011", "000", "1011"});
    for (const char* slip : {"1111", "0101", "0001"}) {
        enter(slip);
    }  // 1000 ⊕ 1011 is 011, and a 1 comes down
    press(Qt::Key_Return);       // the same line again is no new mistake
    enterAll({"0111", "1011"});  // the generator under a row that starts with 0
    typeInto(find<QLineEdit>("answer"), "011");
    press(Qt::Key_Return);

    ASSERT_EQ(remark(), "✓ Solved");
    ASSERT_EQ(settings.progress.records.size(), 1);
    EXPECT_EQ(settings.progress.records[0].wrongEntries, 4);
    EXPECT_EQ(textOf("divisionScore"), "0 of 1");
    EXPECT_TRUE(textOf("adviceText").startsWith("Weakest: “Do the division”."));
    EXPECT_TRUE(textOf("adviceText").endsWith("(3 times): “Got a column of the XOR wrong”."))
        << textOf("adviceText");

    click("myProgress");
    settle();
    EXPECT_EQ(textOf("topicTitle"), "Dividing: your weakest topic");
    EXPECT_EQ(clippedIn(window.findChild<QDialog*>()).join(u'\n'), "");
}

TEST_F(Practising, NextPicksAnExerciseOnWhichTheUsualMistakeShows) {
    typeInto(find<QLineEdit>("answer"), "11");  // 011 without its zero
    press(Qt::Key_Return);
    open("P1-1");
    enter("1101001");
    for (int round = 0; round < 8; ++round) {
        click(round % 2 == 0 ? "nextExercise" : "practiseWeakest");
        EXPECT_TRUE(textOf("narration").contains("Lost a leading zero"));
        const Exercise& exercise = page().attempt()->exercise();
        ASSERT_EQ(exercise.kind, ExerciseKind::Division);
        EXPECT_EQ(reference::answerTo(exercise).front(), '0');
    }
}

TEST_F(Practising, ThreeInARowWithoutHelpMasterAKind) {
    open("P1-1");
    for (int round = 0; round < 3; ++round) {
        ASSERT_EQ(page().attempt()->kind(), ExerciseKind::Polynomial);
        enter(reference::answerTo(page().attempt()->exercise()));
        press(Qt::Key_Return);
    }
    EXPECT_EQ(textOf("polynomialScore"), "✓ 3 of 3");
    EXPECT_EQ(page().attempt()->kind(), ExerciseKind::Division);
    EXPECT_EQ(textOf("adviceTitle"), "Not ready for the exam yet: 1 of 8 kinds mastered.");
}

TEST_F(Practising, OldSettingsOpenWithTheirCounts) {
    settings =
        Settings::load(QSettings(CRCLAB_SOURCE "/tests/data/settings-v1-counts.ini", QSettings::IniFormat));
    open("P1-1");
    EXPECT_EQ(textOf("divisionScore"), "7 solved");
    enter("1101001");
    EXPECT_EQ(settings.progress[ExerciseKind::Polynomial], (Score{3, 3}));
    click("myProgress");
    EXPECT_EQ(stringListOf(window.findChildren<QLabel*>("allSolved"),
                           [](const QLabel* label) { return label->text(); }),
              QStringList({"Ever solved: 3. Without help: 3.", "Ever solved: 7. Without help: 4.",
                           "Ever solved: 1. Without help: 0."}));
}

TEST_F(Practising, AnErrorIsJudgedByChoosingItsGuarantee) {
    // x⁶ + x⁴ + x³ is x³ times x³ + x + 1.
    show(
        with({{"1001"}, "1011", Bits::fromDigits("1011000")}, PracticeSetup{{ExerciseKind::Detection}, true}),
        {pageNamed("practise")});
    click("reason1");
    EXPECT_EQ(remark(), "✗ Relied on an odd count without the factor x + 1");
    click("reason2");
    EXPECT_EQ(remark(), "✗ Took a long burst for a short one");
    click("reason4");
    EXPECT_EQ(remark(), "✗ Overlooked a multiple of the generator");
    click("reason5");
    EXPECT_EQ(remark(), "✓ Solved");
    EXPECT_TRUE(textOf("verdictDetail").startsWith("E(x) leaves the remainder 000, so the error is missed."));
    EXPECT_TRUE(lessonFormat().text(lesson.scenes())->contains(R"("version": 7)"));
}

TEST_F(Practising, AHardDivisionKeepsLargeDigitsAndItsRemarkNearTheRow) {
    open("D3-00042");
    const auto* view = find<FigureView>("exercise");
    const QRect hint = find<QWidget>("takeHint")->geometry();
    for (int row = 0; row < 8; ++row) {
        write("1");
        settle();
        const QPoint line = inWindow(view, placeOf(view, Target::gap(0)));
        const int gap = inWindow(find<QWidget>("verdict"), {}).y() - line.y();
        EXPECT_TRUE(gap > 0 && gap < 130) << gap;
        const Drawing drawing = view->drawing();
        for (const Drawing::Mark& mark : drawing.marks) {
            if (const auto* label = std::get_if<Label>(&mark); label != nullptr && label->text == "1") {
                EXPECT_GE(label->font.size, 24);
            }
        }
        press(Qt::Key_F8);
        page().demonstration().advance(60);
    }
    EXPECT_EQ(find<QWidget>("takeHint")->geometry(), hint);
}

}  // namespace
}  // namespace crclab
