#include <QMessageBox>

#include "core/practice/generate.h"
#include "tests/support/layout.h"
#include "tests/support/practising.h"
#include "tests/support/student.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/page/worksheet_dialog.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/scene/reorder.h"
#include "ui/shell/window/example_choice.h"

namespace crclab {
namespace {

TEST_F(Practising, ADivisionIsSolvedByKeysAlone) {
    EXPECT_EQ(textOf("givens").replace(QChar::Nbsp, u' ').simplified(), "G(x) = x³ + x + 1 Message: 1000100");
    enterAll({"1011", "000"});
    for (const reference::PaperRow& row : reference::paperRows("1000100000", "1011", true)) {
        EXPECT_EQ(remark(), "✓ Right");
        enter(row.subtrahend);
        enter(row.result + row.down);
    }
    EXPECT_EQ(remark(), "✓ Solved without help");
    EXPECT_EQ(textOf("verdictDetail"), "The check bits are 011, so the codeword is 1000100011.");
    EXPECT_EQ(settings.progress[ExerciseKind::Division], (Score{1, 1}));

    press(Qt::Key_Return);
    EXPECT_EQ(remark(), "Your turn");
    EXPECT_NE(page().attempt()->exercise(), exerciseOf({}));
}

TEST_F(Practising, AMistakeIsNamedAndCorrectedInPlace) {
    enter("111");
    EXPECT_EQ(remark(), "✗ Dropped a missing term from the generator");
    press(Qt::Key_Delete);
    enter("1011");
    enter("00");
    EXPECT_EQ(remark(), "✗ Padded with the wrong number of zeros");
    enter("0");
    enter("0000");
    EXPECT_EQ(remark(), "✗ Compared sizes instead of looking at the leading bit");
    enter("1011");
    enter("011");
    EXPECT_EQ(remark(), "✗ Forgot to bring down a bit");
    enter("1");
    EXPECT_EQ(paper().last(), "0111✓");
    press(Qt::Key_7);
    EXPECT_EQ(remark(), "⚠ Only 0 and 1");
}

TEST_F(Practising, HintsComeInStepsAndShowMePlaysTheRow) {
    enterAll({"1011", "000"});
    press(Qt::Key_F7);
    EXPECT_EQ(textOf("hints"), "Look only at the leading bit of the shaded row.");
    click("takeHint");
    EXPECT_TRUE(
        textOf("hints").endsWith("The leading bit of 1000 is 1, so write the generator, 1011, under it."));
    click("showMe");
    page().demonstration().advance(0.2);
    EXPECT_EQ(find<FigureView>("exercise")->moment().step, 4);
    EXPECT_FALSE(find<FigureView>("exercise")->moment().atRest());
    EXPECT_TRUE(textOf("narration").contains("1000 ⊕ 1011 leaves 011"));
    page().demonstration().advance(60);
    enter("0000");
    EXPECT_EQ(remark(), "✓ Right");
}

TEST_F(Practising, ASolutionThatWasOnlyWatchedDoesNotCount) {
    pressTimes(Qt::Key_F8, 9);
    EXPECT_EQ(remark(), "The solution");
    EXPECT_EQ(settings.progress[ExerciseKind::Division], Score());
    EXPECT_EQ(textOf("divisionScore"), "0 of 1");
}

TEST_F(Practising, HomeworkIsCheckedFromItsRemainderAlone) {
    click("ownInput");
    type("message", "1101011011");
    type("generator", "x^4+x+1");
    const auto check = [this](const char* answer) {
        typeInto(find<QLineEdit>("answer"), answer);
        press(Qt::Key_Return);
        return remark();
    };
    EXPECT_EQ(check("1111"), "✗ Padded with the wrong number of zeros");  // 1110 after one more clock
    EXPECT_EQ(check("12"), "⚠ That cannot be read");
    EXPECT_EQ(check("x^3+x^2+x"), "✓ Solved");
    type("generator", "CRC-32");
    EXPECT_TRUE(textOf("verdictDetail").startsWith("Exercises use plain division"));
}

TEST_F(Practising, PolynomialCheckCircuitRegisterAndSyndromeAreSolvedByKeys) {
    open("P1-1");
    enter("1101001");
    open("W1-1");
    pressTimes(Qt::Key_F8, 6);
    press(Qt::Key_Return);  // an extra Return must not choose a verdict
    EXPECT_EQ(remark(), "The remainder is 010");
    press(Qt::Key_Return);  // "Intact", but 11110111 leaves 010
    EXPECT_EQ(remark(), "✗ Not right");
    pressEach({Qt::Key_Tab, Qt::Key_Return});
    open("C1-1");  // x^4 + x^2 + 1
    pressEach({Qt::Key_Right, Qt::Key_Space, Qt::Key_End, Qt::Key_Space, Qt::Key_Return});
    open("R1-1");  // the register holds 1011 and a 0 comes in: 10110 ⊕ 10101
    enter("0011");
    open("S1-1");
    press(Qt::Key_Home);
    for (std::size_t index = reference::answerTo(page().attempt()->exercise()).find('1'); index > 0;
         --index) {
        press(Qt::Key_Right);
    }
    press(Qt::Key_Return);
    const PracticeProgress expected{{{{1, 1}, {0, 0}, {1, 0}, {1, 1}, {1, 1}, {1, 1}}}};
    EXPECT_EQ(settings.progress.scores, expected.scores);

    QSettings store(scratch.filePath("progress.ini"), QSettings::IniFormat);
    settings.save(store);
    EXPECT_EQ(Settings::load(store).progress, settings.progress);
    click("myProgress");
    find<QPushButton>("resetProgress")->click();
    page().findChild<QMessageBox*>()->button(QMessageBox::Reset)->click();
    settings.save(store);
    EXPECT_EQ(Settings::load(store).progress, PracticeProgress());
}

TEST_F(Practising, GatesArePlacedByClicking) {
    open("C1-1");
    clickBit("exercise", 0);
    clickBit("exercise", 2);
    click("checkAnswer");
    EXPECT_EQ(remark(), "✗ Counted from the wrong end");
    for (std::size_t place = 0; place < 4; ++place) {
        clickBit("exercise", place);
    }
    click("checkAnswer");
    EXPECT_EQ(textOf("verdictDetail"), "Each term below the highest has a gate: x²\u00A0+\u00A01.");
}

TEST_F(Practising, WorkSurvivesAnExampleALanguageAndALayout) {
    enterAll({"1011", "000", "1011", "0111"});
    showExample(lesson, window.scenes(), examples().back());
    applyLanguage(*findLanguage("es"));
    lesson.setView(&ViewOptions::chosenZeroRows, ZeroRows::Skipped);
    showPage("practise");
    settle();
    EXPECT_EQ(paper().last(), "01110✓");
    enter("1011");
    EXPECT_EQ(remark(), "✓ Correcto");
}

TEST_F(Practising, WorkSurvivesAnotherKindAndUndo) {
    enterAll({"1011", "000", "1011", "0111"});
    const QStringList written = paper();
    click("circuit");
    click("division");
    EXPECT_EQ(paper(), written);
    press(Qt::Key_1);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(paper(), written);
    press(Qt::Key_F6);
    EXPECT_NE(paper(), written);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(paper(), written);
}

TEST_F(Practising, ARightLineWithDigitsAfterItIsNotRight) {
    enter("101101");
    EXPECT_EQ(remark(), "✗ Too many digits");
    pressEach({Qt::Key_Backspace, Qt::Key_Backspace, Qt::Key_Return});
    EXPECT_EQ(remark(), "✓ Right");
}

TEST_F(Practising, AnExerciseCountsOnce) {
    for (int round = 0; round < 2; ++round) {
        open("P1-1");
        enter("1101001");
        EXPECT_TRUE(remark().startsWith("✓ Solved"));
    }
    EXPECT_EQ(settings.progress[ExerciseKind::Polynomial], (Score{1, 1}));
}

TEST_F(Practising, OwnNumbersDoNotGiveTheGeneratorsBitsAway) {
    click("ownInput");
    type("generator", "x^4+x+1");
    const QString reading = linesOf(find<InputField>("generator")->reading()->drawing()).join(QString());
    EXPECT_TRUE(reading.contains("x⁴")) << reading;
    EXPECT_FALSE(reading.contains("10011")) << reading;
}

TEST_F(Practising, TheWorksheetDialogComesBackWithItsSeed) {
    const auto reopen = [this] {
        window.findChild<QAction*>("worksheetCommand")->trigger();
        return window.findChildren<WorksheetDialog*>().constLast();
    };
    WorksheetDialog* first = reopen();
    first->findChild<NumberField*>("worksheetSeed")->setValue(123'456);
    first->findChild<QCheckBox*>("worksheetTest")->click();
    first->reject();
    const WorksheetChoices again = reopen()->choices();
    EXPECT_EQ(again.plan.seed, 123'456);
    EXPECT_FALSE(again.sheet.codes);
}

TEST_F(Practising, TheExerciseIsSavedWithTheScene) {
    open("s3-42");
    const QByteArray text = *lessonFormat().text(window.scenes().scenes());
    EXPECT_TRUE(text.contains(R"("version": 2)"));
    const SavedScene saved = lessonFormat().read(scratch.write("one.crclab", text))->front();
    EXPECT_EQ(saved.viewState.page.key(), "practise");
    EXPECT_EQ(saved.scene.setup<PracticeSetup>().code.text(), "S3-00042");
}

TEST_F(Practising, AWorksheetIsSavedInAnotherLanguageThanTheWindows) {
    click("worksheet");
    auto* dialog = window.findChild<WorksheetDialog*>();
    for (const char* forTeachers : {"saveMoodle", "saveAnswers", "worksheetGrouping", "worksheetVariants"}) {
        EXPECT_FALSE(dialog->findChild<QWidget*>(forTeachers)->isVisible()) << forTeachers;
    }
    dialog->findChild<QCheckBox*>("worksheetForClass")->click();
    EXPECT_TRUE(dialog->findChild<QWidget*>("saveMoodle")->isVisible());
    dialog->findChild<QComboBox*>("worksheetLanguage")->setCurrentText("Polski");
    answerFileDialog(scratch.filePath("bank.xml"));
    dialog->findChild<QPushButton*>("saveMoodle")->click();
    answerDialogs();
    ASSERT_TRUE(waitUntil([&] { return QFile::exists(scratch.filePath("bank.xml")); }));
    EXPECT_TRUE(contentsOf(scratch.filePath("bank.xml")).contains("Wykonaj dzielenie"));
    EXPECT_TRUE(textOf("worksheetStatus").startsWith("Saved"));
    EXPECT_EQ(textOf("task"), "Find the message’s check bits by long division.");
}

TEST_F(Practising, EverythingThatCanBeClickedIsInSight) {
    const auto expectAllInSight = [this](std::size_t count) {
        settle();
        const auto* view = find<FigureView>("exercise");
        const Drawing drawing = view->drawing();
        EXPECT_EQ(drawing.hitRegions.size(), count);
        EXPECT_TRUE(isTidy(drawing, view->frame().visible));
        EXPECT_EQ(view->visibleRegion().boundingRect(), view->rect());
        for (const HitRegion& region : drawing.hitRegions) {
            ASSERT_TRUE(view->frame().visible.adjusted(-1, -1, 1, 1).contains(region.box))
                << region.target.index;
            ASSERT_TRUE(drawing.targetAt(region.box.center()) == region.target) << region.target.index;
        }
    };
    const std::vector<std::tuple<ExerciseKind, QString, int, std::size_t>> cases{
        {ExerciseKind::Circuit, "x^16+x^12+x^5+1", 8, 16},   {ExerciseKind::Circuit, "0x04C11DB7", 8, 32},
        {ExerciseKind::Syndrome, "x^16+x^12+x^5+1", 32, 48}, {ExerciseKind::Syndrome, "0x04C11DB7", 72, 104},
        {ExerciseKind::Syndrome, "0x04C11DB7", 224, 256},    {ExerciseKind::Matrix, "0x04C11DB7", 6, 6 * 38},
        {ExerciseKind::Matrix, "1011", 14, 14 * 17}};
    for (const BitOrder order : {BitOrder::HighFirst, BitOrder::LowFirst}) {
        for (const auto& [kind, generator, dataBits, count] : cases) {
            SCOPED_TRACE(generator.toStdString() + " with " + std::to_string(dataBits));
            show(reordered(with({{QString(dataBits, u'1')}, generator}, PracticeSetup{{kind}, true}), order),
                 {pageNamed("practise")});
            expectAllInSight(count);
            pressEach({Qt::Key_F7, Qt::Key_F7});
            expectAllInSight(count);
        }
    }
}

void expectTidy(const Attempt& attempt, QSizeF panel) {
    const std::unique_ptr<Figure> figure = exerciseFigure(attempt, BitOrder::HighFirst)(panel);
    const QRectF view = figure->viewAt(restingMoment(attempt), panel);
    EXPECT_TRUE(isTidy(figure->draw({restingMoment(attempt), view, Target::bit(0)}), view));
}

TEST(ExerciseFigures, StayTidyAtEveryStep) {
    reference::Random random(14);
    const std::size_t kinds = exerciseKinds.size();
    for (std::size_t round = 0; round < 12 * kinds; ++round) {
        applyLanguage(languages()[round / kinds / 3]);
        const ExerciseCode code = reference::anyCode(random, exerciseKinds[round % kinds]);
        const ViewOptions view{.chosenLayout = static_cast<PaperLayout>(round / kinds % 4)};
        SCOPED_TRACE(code.text() + " in round " + std::to_string(round));
        Attempt attempt(exerciseOf(code), view);
        for (; !attempt.isOver(); attempt.show()) {
            expectTidy(attempt, {660, 470});
            for (const std::size_t digits : {3U, 8U, 60U}) {
                attempt.write(Bits::fromDigits(std::string(digits, '1')), LineCursor::at(digits));
                expectTidy(attempt, {660, 470});
                Attempt handedIn = attempt;
                handedIn.submit();
                expectTidy(handedIn, {660, 470});
            }
            attempt.hint();
            attempt.hint();
            expectTidy(attempt, {660, 470});
        }
        expectTidy(attempt, {660, 470});
    }
}

}  // namespace
}  // namespace crclab
