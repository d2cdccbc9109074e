#include <gtest/gtest.h>

#include <QAbstractSpinBox>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

#include "tests/support/window.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/features/inspect/model/inspect_setup.h"

namespace crclab {

namespace {

class KeptWork : public Window {
protected:
    KeptWork() {
        window.files().open(path);
        settle();
    }

    static QByteArray lessonNamed(const QString& name) {
        return *lessonFormat().text({{name, {{"1"}, "11"}}, {"B", {{"10"}, "11"}}});
    }
    void answer(const QString& button) {
        whenOpen<QMessageBox>([this, button](QMessageBox* box) {
            ++questions;
            for (QAbstractButton* one : box->buttons()) {
                if (one->text().remove(u'&').startsWith(button)) {
                    one->click();
                    return;
                }
            }
            ADD_FAILURE() << "no button " << button;
            box->close();
        });
    }
    void save() {
        window.findChild<QAction*>("save")->trigger();
        answerDialogs();
    }
    static SavedScene firstIn(const QString& file) { return lessonFormat().read(file)->front(); }

    QString path = scratch.write(markupName + "class.crclab", lessonNamed("A"));
    int questions = 0;
};

TEST_F(KeptWork, AFileThatChangedOnDiskIsOverwrittenOnlyOnRequest) {
    window.scenes().rename("Mine");
    scratch.write(markupName + "class.crclab", lessonNamed("Z"));
    answer("Cancel");
    save();
    EXPECT_EQ(firstIn(path).name, "Z");
    EXPECT_TRUE(window.scenes().isModified());

    answer("Overwrite");
    save();
    EXPECT_EQ(firstIn(path).name, "Mine");

    answer("Cancel");
    window.scenes().rename("Again");
    save();
    EXPECT_EQ(firstIn(path).name, "Again");
    QFile::remove(path);
    save();
    EXPECT_EQ(firstIn(path).name, "Again");
    EXPECT_EQ(questions, 2);
}

TEST_F(KeptWork, ACopyKeepsBothWindowsWork) {
    window.scenes().rename("Mine");
    scratch.write(markupName + "class.crclab", lessonNamed("Z"));
    const QString copy = scratch.filePath("copy.crclab");
    answer("Save a copy");
    answerFileDialog(copy);
    save();
    EXPECT_EQ(firstIn(path).name, "Z");
    EXPECT_EQ(firstIn(copy).name, "Mine");
    EXPECT_EQ(window.scenes().path(), copy);
}

TEST_F(KeptWork, WorkRestoredAfterACrashKnowsThatItsFileHasChangedSince) {
    const Scratch running;
    const Scratch crashed;
    Recovery recovery(running.path(), lessonFormat());
    recovery.keep({{"Mine", {{"1"}, "11"}}}, path, fingerprintOf(path));
    for (const QFileInfo& file :
         QDir(running.path()).entryInfoList({"*.crclab", "*.origin", "*.fingerprint"})) {
        crashed.write(file.fileName(), contentsOf(file.filePath()));
    }
    scratch.write(markupName + "class.crclab", lessonNamed("Z"));
    window.files().autosaveTo(crashed.path());
    settle();
    click("restoreWork");
    EXPECT_TRUE(window.scenes().isChangedOnDisk());
    scratch.write(markupName + "class.crclab", lessonNamed("A"));
    EXPECT_FALSE(window.scenes().isChangedOnDisk());
}

TEST_F(KeptWork, ANameIsSavedWhileItIsBeingTypedAndIsOneUndoStep) {
    press(Qt::Key_R, Qt::ControlModifier);
    write("new name");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(firstIn(path).name, "new name");
    write(" too");
    press(Qt::Key_PageDown, Qt::ControlModifier);
    EXPECT_EQ(window.scenes().titleOf(0), "new name too");
    EXPECT_EQ(window.scenes().currentName(), "B");
    lesson.history().undo();
    EXPECT_EQ(window.scenes().titleOf(0), "new name");
}

TEST_F(KeptWork, TheNameEditorClosesWithItsScene) {
    press(Qt::Key_R, Qt::ControlModifier);
    write("x");
    window.scenes().duplicate();
    window.scenes().goTo(0);
    press(Qt::Key_R, Qt::ControlModifier);
    window.scenes().remove();
    write("y");
    EXPECT_EQ(window.scenes().currentName(), "x");
}

TEST_F(KeptWork, FramesGoIntoTheSceneThatTheyWereTypedIn) {
    showPage("inspect");
    click("part-unknown");
    find<QPlainTextEdit>("frames")->setFocus();
    write("01 02");
    window.scenes().goTo(1);
    EXPECT_EQ(lesson.sceneAt(0).scene.setup<InspectSetup>().frames, "01 02");
    EXPECT_TRUE(waitUntil([this] { return !window.findChild<Page*>("inspect")->isBusy(); }));
    EXPECT_EQ(lesson.sceneAt(1).scene.setup<InspectSetup>().frames, "");
}

TEST_F(KeptWork, ANumberThatIsBeingTypedIsPartOfASaveAndOfAClose) {
    window.scenes().open(
        {{"A", with({{"1"}, "11"}, AnalysisSetup{.chart = ChartKind::Experiment}), {pageNamed("analyse")}}},
        path);
    waitUntilIdle();
    const auto typeRate = [this](const char* text) {
        auto* rate = find<QAbstractSpinBox>("experimentRate");
        rate->setFocus();
        rate->selectAll();
        write(text);
    };
    typeRate("25");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(firstIn(path).scene.setup<AnalysisSetup>().rate, 0.25);
    typeRate("12.5");
    answer("Save");
    window.close();
    answerDialogs();
    EXPECT_EQ(firstIn(path).scene.setup<AnalysisSetup>().rate, 0.125);
}

}  // namespace

}  // namespace crclab
