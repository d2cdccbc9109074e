#include <gtest/gtest.h>

#include <QMessageBox>

#include "core/practice/generate.h"
#include "tests/support/window.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/resume/resumer.h"

namespace crclab {

namespace {

/// One run of the program, started without arguments.
struct Session {
    explicit Session(const QString& file, Settings saved = {})
        : settings(std::move(saved)), resumer(window, file) {
        resumer.resumeLesson();
        resumer.showWindow();
    }

    const Attempt& attempt() {
        lesson.setPage(PracticePage::id);
        return *window.findChild<PracticePage*>()->attempt();
    }

    void write(const QString& line) const {
        for (const QChar digit : line) {
            QTest::keyClick(window.currentPage()->focusTarget(), digit.toLatin1());
        }
    }

    void closeAndDiscard() {
        window.close();
        window.findChild<QMessageBox*>()->button(QMessageBox::Discard)->click();
    }

    Lesson lesson{examples().front().scene};
    Settings settings;
    MainWindow window{lesson, settings};
    Resumer resumer;
};

class Resuming : public ScratchTest {
protected:
    QString writeLesson() {
        return scratch.write(
            "a.crclab",
            *lessonFormat().text({{"one", {{"1"}, "11"}},
                                  {"two", {{"10"}, "11"}, {.view = {.layout = PaperLayout::Polish}}}}));
    }

    QString file = scratch.filePath("data/resume.json");
};

TEST_F(Resuming, BringsBackInputsPageClockAndSize) {
    Session first(file);
    setMessage(first.lesson, {"10 2"});
    setGenerator(first.lesson, "x^4+x+1");
    receiveWord(first.lesson, {"11010110111110"});
    first.lesson.setPage(receivePage);
    first.window.currentPage()->goTo(6);
    first.window.showNormal();
    first.window.resize(first.window.minimumWidth(), 555);
    first.window.close();
    const Session second(file);
    EXPECT_EQ(second.lesson.scenes(), first.lesson.scenes());
    EXPECT_EQ(second.window.currentPage()->step(), 6);
    EXPECT_EQ(second.window.height(), 555);
    EXPECT_FALSE(second.lesson.history().canUndo());
}

TEST_F(Resuming, LeavesBehindALayoutFromTheCommandLine) {
    Session first(file);
    first.lesson.setView(&ViewOptions::chosenLayout, PaperLayout::Sliding);
    first.window.close();
    EXPECT_EQ(Session(file).lesson.view().chosenLayout, std::nullopt);
}

TEST_F(Resuming, OpensTheLessonAtItsSceneWithoutDiscardedChanges) {
    const QString path = writeLesson();
    Session first(file);
    first.window.files().open(path);
    first.window.scenes().goTo(1);
    setMessage(first.lesson, {"111"});
    first.lesson.setPage(receivePage);
    first.closeAndDiscard();
    Session second(file);
    EXPECT_EQ(second.window.scenes().path(), path);
    EXPECT_EQ(second.lesson.scene().message.text, "10");
    EXPECT_EQ(second.lesson.page(), receivePage);
    EXPECT_EQ(second.lesson.view().layout(), PaperLayout::Polish);
    EXPECT_FALSE(second.window.scenes().isModified());
}

TEST_F(Resuming, SaysSoWhenTheLessonIsGone) {
    Session first(file);
    first.window.files().open(writeLesson());
    first.window.scenes().goTo(1);
    first.window.close();
    QFile::remove(first.window.scenes().path());
    Session second(file);
    EXPECT_TRUE(second.resumer.error().contains("a.crclab"));
    EXPECT_EQ(second.lesson.scene().message.text, "10");
    EXPECT_EQ(second.window.scenes().path(), "");
}

TEST_F(Resuming, ForgetsAnUntitledLessonThatWasDiscarded) {
    Session first(file);
    first.window.scenes().add();
    first.closeAndDiscard();
    EXPECT_EQ(Session(file).window.scenes().size(), 1);
}

TEST_F(Resuming, KeepsAPreviewAndTheWorkBehindIt) {
    Session first(file);
    setMessage(first.lesson, {"111"});
    startPreview(first.lesson, {{}, {{"1"}, "11"}, {receivePage}});
    first.window.close();
    Session second(file);
    EXPECT_EQ(second.lesson.scene().message.text, "1");
    closePreview(second.lesson);
    EXPECT_EQ(second.lesson.scene().message.text, "111");
    EXPECT_EQ(second.lesson.page(), sendPage);
}

TEST_F(Resuming, GoesOnWithAnExerciseInTheMiddleOfALine) {
    Session first(file);
    const Exercise exercise = first.attempt().exercise();
    first.write(qString(exercise.generator.bits().digits()) + "\r000\r1");
    ASSERT_EQ(first.attempt().working()->line(), Working::Line::Subtrahend);
    first.window.close();
    Session second(file);
    EXPECT_EQ(second.attempt().exercise(), exercise);
    EXPECT_EQ(second.attempt().state(), first.attempt().state());
    EXPECT_EQ(second.attempt().draft().digits(), "1");
}

TEST_F(Resuming, DoesNotServeASolvedExercise) {
    std::vector<Exercise> solved;
    for (int run = 0; run < 4; ++run) {
        Session session(file);
        const Exercise exercise = session.attempt().exercise();
        EXPECT_EQ(std::ranges::count(solved, exercise), 0);
        EXPECT_FALSE(session.attempt().isStarted());
        auto* answer = session.window.findChild<QLineEdit*>("answer");
        answer->setText(qString(exercise.answer().digits()));
        QTest::keyClick(answer, Qt::Key_Return);
        ASSERT_TRUE(session.attempt().isOver());
        solved.push_back(exercise);
        session.window.close();
    }
}

TEST_F(Resuming, DoesNotServeTheFirstExerciseWhenTheSettingsCountASolvedDivision) {
    Settings settings;
    settings.progress[ExerciseKind::Division].solved = 1;
    EXPECT_NE(Session(file, settings).attempt().exercise(), exerciseOf({}));
}

TEST_F(Resuming, Version1OpensWhole) {
    Session session(scratch.write("resume.json", contentsOf(CRCLAB_SOURCE "/tests/data/resume-v1.json")));
    EXPECT_EQ(session.resumer.error(), "");
    EXPECT_EQ(session.window.height(), 540);
    EXPECT_EQ(session.lesson.scene().message.text, "11");
    closePreview(session.lesson);
    EXPECT_EQ(session.window.scenes().currentName(), "Second");
    EXPECT_EQ(session.attempt().working()->row(), 1);
    EXPECT_EQ(session.attempt().draft().digits(), "11");
    EXPECT_EQ(session.attempt().hints(), 1);
    EXPECT_TRUE(session.window.attempts().hasFinished(
        {ExerciseKind::Circuit, *Generator::fromBits(Bits::fromDigits("1011"))}));
    EXPECT_EQ(session.window.attempts().lastOpen(ExerciseKind::Check, 2)->number, 4821);
}

TEST_F(Resuming, AFileThatCannotBeReadIsNamedAndKept) {
    const QByteArray whole = contentsOf(CRCLAB_SOURCE "/tests/data/resume-v1.json");
    const auto changed = [&whole](const char* from, const char* to) {
        return QByteArray(whole).replace(from, to);
    };
    for (const auto& [contents, cause] : QList<std::pair<QByteArray, QString>>{
             {whole.left(200), "not valid JSON"},
             {changed(R"("row": 1)", R"("row": 9)"), "unfinished[0].line"},
             {changed(R"("word": "100100")", R"("word": "")"), "unfinished[0].word"},
             {changed(R"("generator": "1011")", R"("generator": "1")"), "finished[0].generator"},
             {R"({"version": 2})", "version"}}) {
        const QString path = scratch.write("resume.json", contents);
        const Session session(path);
        EXPECT_TRUE(session.resumer.error().contains(cause)) << session.resumer.error();
        EXPECT_EQ(contentsOf(path + ".unread"), contents);
        EXPECT_EQ(session.lesson.scene().message.text, "100100");
    }
}

TEST_F(Resuming, TwoWindowsKeepEachOthersExercises) {
    const auto attemptAt = [](std::uint32_t number, bool isFinished) {
        Attempt attempt(exerciseOf({ExerciseKind::Division, 2, number}), {});
        isFinished ? attempt.reveal() : attempt.hint();
        return attempt;
    };
    Session earlier(file);
    earlier.window.attempts().keep(attemptAt(1, false));
    earlier.window.close();

    Session one(file);
    Session other(file);
    one.window.attempts().keep(attemptAt(1, true));
    one.window.attempts().keep(attemptAt(2, false));
    other.window.attempts().keep(attemptAt(3, true));
    other.window.attempts().keep(attemptAt(4, false));
    one.window.close();
    other.window.close();

    Session later(file);
    for (const std::uint32_t number : {1U, 3U}) {
        EXPECT_TRUE(later.window.attempts().isDoneWith(attemptAt(number, true).exercise())) << number;
    }
    for (const std::uint32_t number : {2U, 4U}) {
        EXPECT_EQ(later.window.attempts().attemptAt(attemptAt(number, false).exercise(), {}).hints(), 1)
            << number;
    }
    later.window.attempts().forgetFinished();
    later.window.close();
    EXPECT_TRUE(Session(file).window.attempts().contents().finished.empty());
}

}  // namespace

}  // namespace crclab
