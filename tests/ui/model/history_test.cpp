#include <gtest/gtest.h>

#include "tests/support/window.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/model/lesson/previews.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

namespace {

class Undoing : public Window {
protected:
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }
    QString undoText() { return find<QAction>("undo")->text(); }

    QStringList messages() {
        QStringList all;
        for (const SavedScene& saved : lesson.scenes()) {
            all.append(saved.scene.message.text);
        }
        return all;
    }

    void openThreeScenes() {
        window.scenes().open({{"one", {{"1"}, "11"}}, {"two", {{"10"}, "11"}}, {"three", {{"11"}, "11"}}},
                             "a.crclab");
    }
};

TEST_F(Undoing, AMovedSceneGoesBackWithItsContent) {
    openThreeScenes();
    type("message", "111");
    press(Qt::Key_PageDown, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(undoText(), "Undo: Move the scene");
    undo();
    EXPECT_EQ(textOf("notice"), "Undone: Move the scene");
    window.scenes().goTo(2);
    EXPECT_EQ(messages(), QStringList({"111", "10", "11"}));
}

TEST_F(Undoing, GoesToTheSceneAndThePageOfTheEdit) {
    openThreeScenes();
    showPage("receive");
    clickBit("word", 0);
    showPage("send");
    window.scenes().goTo(2);
    undo();
    EXPECT_EQ(window.scenes().currentName(), "one");
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    EXPECT_FALSE(window.scenes().isModified());
    EXPECT_EQ(find<QAction>("redo")->text(), "Redo: Flip bits");
}

TEST_F(Undoing, ARemovedSceneComesBackAsItWasLeft) {
    openThreeScenes();
    window.scenes().goTo(1);
    showPage("receive");
    playback().seek(1);
    const std::vector<SavedScene> before = lesson.scenes();
    choose("lesson", "Remove");
    EXPECT_EQ(messages(), QStringList({"1", "11"}));
    undo();
    EXPECT_EQ(lesson.scenes()[1], before[1]);
    EXPECT_EQ(textOf("step"), "Clock 1 of 3");
}

TEST_F(Undoing, UnrelatedEditsStayApart) {
    showPage("analyse");
    typeInto(find<QAbstractSpinBox>("length")->findChild<QLineEdit*>(), "120");
    click("experiment");
    find<NumberField>("experimentSeed")->setValue(7);
    find<QAbstractSpinBox>("length")->setFocus();
    QStringList names;
    for (int step = 0; step < 3; ++step) {
        names.append(undoText());
        undo();
    }
    EXPECT_EQ(names,
              QStringList({"Undo: Change the seed", "Undo: Choose a chart", "Undo: Change the length"}));
    EXPECT_EQ(lesson.scene().setup<AnalysisSetup>(), AnalysisSetup());
}

TEST_F(Undoing, TypingIsOneStepUntilTheFieldIsLeft) {
    type("message", "111");
    press(Qt::Key_Return);
    type("message", "1010");
    undo();
    EXPECT_EQ(lesson.scene().message.text, "111");
    undo();
    EXPECT_EQ(lesson.scene().message.text, "100100");
}

TEST_F(Undoing, ANewLessonDoesNotLoseWhatWasOnlyTyped) {
    type("message", "111");
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_EQ(lesson.scene().message.text, "100100");
    undo();
    EXPECT_EQ(lesson.scene().message.text, "111");
}

TEST_F(Undoing, WhatAPresentationDropsCanBeHadBack) {
    openThreeScenes();
    window.scenes().setRehearsing(true);
    setMessage(lesson, {"101"});
    window.scenes().goTo(1);
    EXPECT_FALSE(window.scenes().isModified());
    undo();
    EXPECT_EQ(lesson.scene().message.text, "101");
}

class Previews : public Undoing {
protected:
    bool barIsShown() { return find<QWidget>("previewBar")->isVisible(); }
};

TEST_F(Previews, ATransmittedLetterLeavesTheMessageAlone) {
    show({{"1011"}, "100101"},
         {pageNamed("correct"), std::nullopt, {.part = idOf(CorrectPart::Transmission)}});
    const std::vector<SavedScene> before = lesson.scenes();
    clickOn("transmission", Target::word(0));
    EXPECT_EQ(lesson.scene().message.text, "01001000");  // H
    EXPECT_TRUE(barIsShown());
    EXPECT_EQ(lesson.scenes(), before);
    click("transmission");
    EXPECT_FALSE(barIsShown());
    EXPECT_EQ(lesson.scene().message.text, "1011");
    EXPECT_FALSE(lesson.history().canUndo());
}

TEST_F(Previews, AnExampleWaitsBesideTypedWorkUntilItIsKept) {
    type("message", "111");
    choose("examples", "Two check bits");
    choose("examples", "60 bits");
    EXPECT_EQ(messages(), QStringList{"111"});
    click("goBack");
    EXPECT_EQ(lesson.scene().message.text, "111");
    EXPECT_EQ(undoText(), "Undo: Change the message");
    choose("examples", "Two check bits");
    const QString example = lesson.scene().message.text;
    click("keepAsScene");
    EXPECT_EQ(messages(), QStringList({"111", example}));
    EXPECT_EQ(window.scenes().currentName(), "Two check bits");
    undo();
    click("keepHere");
    EXPECT_EQ(messages(), QStringList{example});
    EXPECT_FALSE(barIsShown());
}

TEST_F(Previews, NoneIsNeededWhereThereIsNoWorkToLose) {
    choose("examples", "Two check bits");
    EXPECT_FALSE(barIsShown());
    type("message", "111");
    press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
    choose("examples", "60 bits");
    choose("examples", "A first division");
    EXPECT_FALSE(barIsShown());
    EXPECT_EQ(messages(), QStringList({"111", "100100"}));
}

TEST_F(Previews, WorkDoneOnOneIsNotDroppedUnasked) {
    startPreview(lesson, {{}, {{"1"}, "11"}, {receivePage}}, AutoClose::OnOriginPage);
    type("generator", "1011");
    showPage("send");
    EXPECT_TRUE(barIsShown());
    press(Qt::Key_B, Qt::ControlModifier);
    EXPECT_EQ(lesson.scene().message.text, "100100");
    undo();
    EXPECT_EQ(lesson.scene().generator, "1011");
}

TEST_F(Previews, TheOtherPagesKeepTheirClocks) {
    type("message", "1111");
    showPage("receive");
    playback().seek(3);
    showPage("analyse");
    startPreview(lesson, {{}, {{"1"}, "11"}, {receivePage}});
    closePreview(lesson);
    showPage("send");
    EXPECT_EQ(textOf("step"), "Done in 7 clocks");
    showPage("receive");
    EXPECT_EQ(textOf("step"), "Clock 3 of 7");
}

TEST_F(Previews, TheWayBackRestoresTheClockAndTheLayout) {
    playback().seek(5);
    startPreview(lesson,
                 {{}, {{"1"}, "11"}, {receivePage, 0, {.layout = PaperLayout::Polish, .powers = true}}});
    click("goBack");
    EXPECT_EQ(textOf("step"), "Clock 5 of 9");
    EXPECT_EQ(lesson.view(), ViewOptions());
}

}  // namespace

}  // namespace crclab
