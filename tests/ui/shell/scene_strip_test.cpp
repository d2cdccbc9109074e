#include "ui/shell/scenes/scene_strip.h"

#include <QInputDialog>

#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/model/lesson/edits.h"
#include "ui/shell/pages/lecture.h"

namespace crclab {
namespace {

class Strip : public Window {
protected:
    Strip() {
        window.scenes().open({{"A", {{"100100"}, "1101"}},
                              {"B", {{"100100"}, "1101"}, {.view = {.maximized = circuitViewId}}},
                              {"C", {{"1"}, "1011"}, {pageNamed("analyse")}}},
                             {});
        settle();
    }

    SceneStrip* strip() { return find<SceneStrip>("sceneStrip"); }
    QPoint middleOf(int row) { return strip()->visualItemRect(strip()->item(row)).center(); }
    QString order() {
        QString names;
        for (const SavedScene& scene : window.scenes().scenes()) {
            names += scene.name;
        }
        return names;
    }
};

TEST_F(Strip, ItIsOnEveryPageOnceThereAreTwoScenes) {
    for (const Language& language : languages()) {
        applyLanguage(language);
        for (const QString& page : pageKeys()) {
            showPage(page);
            waitUntilIdle();
            EXPECT_TRUE(strip()->isVisible());
            EXPECT_EQ(clippedIn(&window).join(u'\n'), "") << language.code << page;
        }
    }
    show({{"1"}, "11"});
    EXPECT_FALSE(strip()->isVisible());
}

TEST_F(Strip, TurningThePageOfAPreparedSceneSaysSo) {
    press(Qt::Key_2, Qt::ControlModifier);
    EXPECT_EQ(textOf("notice"), "“A” now shows this page. To keep it as it was, turn back to Send.");
    window.notice().hide();
    window.scenes().add();
    press(Qt::Key_3, Qt::ControlModifier);
    EXPECT_FALSE(window.notice().isVisible());
}

TEST_F(Strip, AClickShowsASceneWithItsOwnPanels) {
    click(strip()->viewport(), middleOf(1));
    EXPECT_EQ(window.currentPage()->figures(), QList{find<FigureView>("circuit")});
    click(strip()->viewport(), middleOf(0));
    EXPECT_EQ(window.currentPage()->figures().size(), 3);
    press(Qt::Key_Home);
    EXPECT_EQ(textOf("step"), "Clock 0 of 9") << "the playback keeps its keys";
}

TEST_F(Strip, EachSceneHasItsOwnThumbnailWhichFollowsAnEdit) {
    const auto painted = [this](int row, const QImage& earlier) {
        EXPECT_TRUE(waitUntil(
            [&] { return !strip()->thumbnailOf(row).isNull() && strip()->thumbnailOf(row) != earlier; }));
        return strip()->thumbnailOf(row);
    };
    const QImage first = painted(0, {});
    EXPECT_FALSE(first.allGray());
    EXPECT_FALSE(painted(1, first).allGray());
    EXPECT_FALSE(painted(2, first).allGray());
    type("message", "1111");
    EXPECT_FALSE(painted(0, first).isNull());
}

TEST_F(Strip, ADroppedSceneMovesAndUndoPutsItBack) {
    // A synthetic mouse cannot drag and drop, so move the row as the list does on a drop.
    strip()->model()->moveRow({}, 2, {}, 0);
    settle();
    EXPECT_EQ(order(), "CAB");
    EXPECT_EQ(strip()->item(0)->text(), "C");
    strip()->model()->moveRow({}, 0, {}, 2);
    settle();
    EXPECT_EQ(order(), "ACB");
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(order(), "ABC");
}

TEST_F(Strip, ASceneIsRenamedInPlaceCopiedAndRemoved) {
    for (const Qt::Key ending : {Qt::Key_Escape, Qt::Key_Return}) {
        press(Qt::Key_R, Qt::ControlModifier);
        press(Qt::Key_P);
        press(ending);
        settle();
        EXPECT_EQ(order(), ending == Qt::Key_Return ? "pBC" : "ABC");
    }
    EXPECT_FALSE(lesson.view().predict);
    click("stripAdd");
    EXPECT_EQ(strip()->count(), 4);
    strip()->setFocus();
    press(Qt::Key_Delete);
    EXPECT_EQ(order(), "pBC");
}

TEST_F(Strip, AfterAClickTheKeysStillStepAndDeleteRemovesTheScene) {
    QTest::mouseClick(strip()->viewport(), Qt::LeftButton, {}, middleOf(1));
    press(Qt::Key_End);
    EXPECT_EQ(window.scenes().current(), 1U);
    EXPECT_TRUE(window.currentPage()->playback().isAtEnd());
    press(Qt::Key_Home);
    EXPECT_TRUE(window.currentPage()->playback().isAtStart());
    press(Qt::Key_Delete);
    EXPECT_EQ(order(), "AC");
    QTest::mouseClick(strip()->viewport(), Qt::LeftButton, {}, middleOf(0));
    press(Qt::Key_Delete);
    EXPECT_EQ(order(), "C");
}

TEST_F(Strip, OnlyADuplicateTakesTheNameCaptionAndRange) {
    setCaption(lesson, "Look");
    endSceneAt(lesson, 4);
    EXPECT_EQ(find<QAbstractButton>("stepSize")->text(), "Marked steps only");
    choose("lesson", "Duplicate the scene");
    EXPECT_EQ(order(), "AABC");
    EXPECT_EQ(lesson.scene().slide, (SlideOptions{"Look", {.to = 4}}));
    click("stripAdd");
    EXPECT_EQ(window.scenes().currentName(), "");
    EXPECT_EQ(lesson.scene().slide, SlideOptions());
    EXPECT_EQ(lesson.scene().message.text, "100100");
}

TEST_F(Strip, ACaptionIsTextAndAnEdit) {
    choose("lesson", "The scene’s caption");
    auto* dialog = window.findChild<QInputDialog*>();
    dialog->setTextValue("<b>Look</b>");
    dialog->accept();
    EXPECT_EQ(textOf("caption"), "<b>Look</b>");
    EXPECT_EQ(find<QLabel>("caption")->textFormat(), Qt::PlainText);
    EXPECT_TRUE(window.scenes().isModified());
}

TEST_F(Window, TheLectureOpensOverAStudentsWorkAsAnEdit) {
    type("message", "10101");
    choose("examples", "A complete lecture");
    EXPECT_EQ(window.scenes().size(), lecture().size());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(window.scenes().size(), 1U);
    EXPECT_EQ(lesson.scene().message.text, "10101");
}

}  // namespace
}  // namespace crclab
