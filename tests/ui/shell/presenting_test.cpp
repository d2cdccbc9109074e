#include <QMouseEvent>

#include "tests/support/fit.h"
#include "tests/support/layout.h"
#include "tests/support/window.h"
#include "ui/render/theme/fonts.h"
#include "ui/shell/pages/lecture.h"
#include "ui/shell/window/presenter_console.h"

namespace crclab {
namespace {

class Presenting : public Window {
protected:
    /// The offscreen platform's display is small, so the window stands in for a projector of `size`.
    void present(QSize size = {1366, 768}) {
        press(Qt::Key_F5);
        EXPECT_TRUE(window.isFullScreen());
        window.showNormal();
        window.resize(size);
        window.activateWindow();
        settle();
    }

    void step(Qt::Key key = Qt::Key_PageDown) {
        press(key);
        playback().advance(10);
    }

    QString shown(const char* figure, Ink ink) { return linesIn(figure, ink).join(' '); }
};

TEST_F(Presenting, AShortDivisionIsWholeAndItsDigitsAsLargeAsThatAllows) {
    flipBit(lesson, 2);
    for (const QSize size : {QSize(1024, 768), QSize(1366, 768), QSize(1920, 1080)}) {
        present(size);
        for (const Language& language : languages()) {
            applyLanguage(language);
            for (const char* page : {"send", "receive"}) {
                SCOPED_TRACE(testing::Message() << size.width() << language.code << page);
                showPage(page);
                playback().seek(9);
                settle();
                EXPECT_FALSE(find<InputField>("message")->isVisible() ||
                             find<QWidget>("transport")->isVisible());
                const auto* view = find<FigureView>("division");
                EXPECT_LE(view->frame().visible.top(), 0);
                EXPECT_EQ(linesOf(view->drawing()).filter("⋮").size(), 0);
                EXPECT_GE(marksOf<Label>(view->drawing()).front().font.size * view->scale(),
                          0.032 * size.height());
                EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
            }
        }
        press(Qt::Key_Escape);
        EXPECT_TRUE(find<InputField>("message")->isVisible());
    }
}

TEST_F(Presenting, TheClickerStepsThroughScenesAndBBlanks) {
    press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
    type("message", "1");
    press(Qt::Key_Return);
    press(Qt::Key_PageUp, Qt::ControlModifier);
    present();
    for (int click = 0; click < 11; ++click) {
        step();
    }
    EXPECT_EQ(textOf("step"), "Clock 0 of 4");
    step(Qt::Key_PageUp);
    EXPECT_EQ(textOf("step"), "Done in 9 clocks");

    press(Qt::Key_B);
    EXPECT_EQ(window.grab().toImage().pixel(300, 300), qRgb(0, 0, 0));
    step();
    EXPECT_FALSE(find<QWidget>("blank")->isVisible());
    EXPECT_EQ(textOf("step"), "Done in 9 clocks");
    press(Qt::Key_2);
    EXPECT_EQ(window.currentPage()->figures(), QList{find<FigureView>("circuit")});
}

TEST_F(Presenting, TheVerdictWaitsForTheLastStepAndBitsStillFlip) {
    showPage("receive");
    present();
    press(Qt::Key_Home);
    clickBit("word", 2);
    EXPECT_EQ(textOf("verdictTitle"), "?");
    press(Qt::Key_End);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Error detected"));
}

TEST_F(Presenting, PredictPausesBeforeTheQuotientBitAndTheRegister) {
    for (const bool motion : {true, false}) {
        lesson.setView(ViewOptions{.motion = motion});
        press(Qt::Key_P);
        playback().seek(6);
        step(Qt::Key_Space);
        EXPECT_EQ(textOf("narration"), "What is the next quotient bit?");
        EXPECT_EQ(shown("division", Ink::Quotient), "111");
        EXPECT_FALSE(linesIn("circuit").join(' ').contains("feedback"));
        step();
        EXPECT_EQ(textOf("narration"), "What will the register hold after this clock?");
        EXPECT_EQ(shown("division", Ink::Quotient), "1111");
        EXPECT_EQ(shown("circuit", Ink::Remainder), "111");
        step();
        EXPECT_EQ(shown("circuit", Ink::Remainder), "011");
    }
}

TEST_F(Presenting, TheLectureIsGivenByPageDownAloneInEveryLanguage) {
    for (const Language& language : languages()) {
        applyLanguage(language);
        const std::vector<SavedScene> scenes = lecture();
        window.scenes().open(scenes, {});
        present({1024, 768});
        for (std::size_t index = 0; index < scenes.size(); ++index) {
            SCOPED_TRACE(testing::Message() << language.code << ", scene " << index + 1);
            ASSERT_EQ(window.scenes().current(), index);
            waitUntilIdle();
            EXPECT_EQ(textOf("scenePlace"), QString("%1 / 13").arg(index + 1));
            EXPECT_EQ(textOf("sceneTitle"), scenes[index].name);
            EXPECT_EQ(textOf("caption"), scenes[index].scene.slide.caption);
            EXPECT_TRUE(find<QWidget>("titleRow")->property("fresh").toBool());
            for (int clicks = 0; !playback().isAtEnd(); ++clicks) {
                ASSERT_LT(clicks, 20);
                EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
                step();
                settle();
                EXPECT_FALSE(find<QWidget>("titleRow")->property("fresh").toBool());
            }
            EXPECT_EQ(clippedIn(&window).join(u'\n'), "");
            step();
        }
        press(Qt::Key_Escape);
    }
}

TEST_F(Presenting, TheStagesTakeThePageWhileTheyAreExplained) {
    show({{"123456789", InputFormat::Text}, "CRC-32/ISO-HDLC"}, {sendPage, 0});
    present();
    EXPECT_EQ(textOf("sceneModel"), "CRC-32/ISO-HDLC");
    EXPECT_EQ(window.currentPage()->figures(), QList{find<FigureView>("stages")});
    EXPECT_GT(find<FigureView>("stages")->height(), 500);
    for (int click = 0; click < 3; ++click) {
        step();
    }
    EXPECT_FALSE(find<FigureView>("stages")->isVisible());
    EXPECT_TRUE(find<FigureView>("division")->isVisible());
}

TEST_F(Presenting, ItKeepsToTheScenesRange) {
    window.scenes().add();
    playback().seek(4);
    choose(find<MenuButton>("stepSize")->menu(), "Start the scene");
    playback().seek(6);
    choose(find<MenuButton>("stepSize")->menu(), "End the scene");
    press(Qt::Key_End);
    EXPECT_EQ(textOf("step"), "Done in 9 clocks") << "while it is prepared, every step can be reached";
    present();
    press(Qt::Key_Home);
    EXPECT_EQ(textOf("step"), "Clock 4 of 9");
    for (int click = 0; click < 5; ++click) {
        step();
    }
    EXPECT_EQ(textOf("step"), "Clock 6 of 9");
}

TEST_F(Presenting, TheConsoleDrivesTheWindowAndPassesOnClicks) {
    showPage("receive");
    press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier);
    window.scenes().rename("<i>Second");
    window.scenes().goTo(0);
    present();
    PresenterConsole console(window);
    console.resize(1100, 700);
    console.show();
    console.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&console, deadlineMilliseconds));
    QTest::keyClick(console.windowHandle(), Qt::Key_PageDown);
    playback().advance(10);
    EXPECT_EQ(textOf("step"), "Clock 1 of 9");
    EXPECT_EQ(console.findChild<QLabel*>("nextScene")->text(), "Next: <i>Second");

    auto* picture = console.findChild<QLabel*>("audiencePicture");
    ASSERT_TRUE(waitUntil(
        [picture] { return picture->pixmap().deviceIndependentSize().width() > picture->width() - 2; }));
    const auto* word = find<FigureView>("word");
    const QPointF offCentre = inWindow(word, placeOf(word, Target::bit(8))) - window.rect().center();
    QTest::mouseClick(picture, Qt::LeftButton, {},
                      picture->rect().center() + (offCentre * picture->width() / window.width()).toPoint());
    EXPECT_EQ(lesson.scene().flips.trimmed().digits(), "1");
}

}  // namespace
}  // namespace crclab
