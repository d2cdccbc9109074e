#include <QDialog>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSettings>

#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/guided/page/guided_page.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/pages/tour_lesson.h"

namespace crclab {
namespace {

class Touring : public Window {
protected:
    Touring() {
        lesson.setView(&ViewOptions::motion, false);
        window.tour().offer();
        settle();
    }

    /// Scrolls to the button first, as a user of a phone would.
    void push(const QString& button) {
        settle();
        window.findChild<QScrollArea*>({}, Qt::FindDirectChildrenOnly)
            ->ensureWidgetVisible(find<QWidget>(button), 0, 0);
        click(button);
    }
    void flip(std::size_t index) {
        settle();
        clickBit("activity", index);
    }
    void enter(const std::string& answer) {
        write(answer);
        press(Qt::Key_Return);
    }
    QString tone() { return find<QWidget>("verdict")->property("tone").toString(); }
    QString feedback() { return textOf("verdictTitle") + u' ' + textOf("verdictDetail"); }
    bool isReached() { return find<QWidget>("guidedNext")->property("main").toBool(); }

    void expectOpen(const QString& expectedTone, const QString& part = {}) {
        settle();
        EXPECT_FALSE(isReached()) << feedback();
        EXPECT_EQ(tone(), expectedTone) << feedback();
        EXPECT_TRUE(feedback().contains(part)) << feedback();
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "") << textOf("guidedTitle");
    }
    void expectReachedAndGoOn(const QString& part) {
        settle();
        const std::size_t step = window.tour().step().value_or(0);
        EXPECT_TRUE(isReached()) << feedback();
        EXPECT_TRUE(feedback().contains(part)) << feedback();
        EXPECT_TRUE(
            feedback().endsWith(tourLesson(activeLanguage())[step].scene.setup<GuidedSetup>().success));
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "") << textOf("guidedTitle");
        push("guidedNext");
        settle();
    }
};

class WholeTour : public Touring, public testing::WithParamInterface<const char*> {
protected:
    void learnWhyAndHowToDivide() {
        expectOpen("neutral");
        flip(1);
        expectReachedAndGoOn("100");  // 36 + 64

        flip(0);
        expectOpen("neutral");
        flip(4);
        expectReachedAndGoOn("✓");

        enter("5");
        expectOpen("caught", "35");
        enter("1");
        expectReachedAndGoOn("36 = 5 × 7 + 1");

        for (const char* wrong : {"2101", "101", "0011"}) {
            enter(wrong);
            expectOpen("caught");
        }
        enter("0101");
        expectReachedAndGoOn("1100 ⊕ 1001 = 0101");

        enter("0000");
        expectOpen("caught", "1011");
        for (const char* line : {"1011", "0010", "0100", "0000", "01000", "1011"}) {
            enter(line);
            expectOpen("neutral");
        }
        enter("1010");  // 1000 − 1011 with borrows, and the 0 brought down
        expectOpen("caught");
        for (const char* line : {"0110", "0000", "110"}) {
            enter(line);
        }
        expectReachedAndGoOn("110");
    }

    void learnToReceiveAndTheCircuit() {
        flip(0);
        expectReachedAndGoOn("101");  // x⁶ is x² + 1

        flip(1);
        flip(2);
        expectOpen("neutral", "001");  // x⁵ + x⁴ is 111 + 110
        flip(3);
        expectOpen("neutral", "1011");
        flip(2);
        flip(4);
        expectReachedAndGoOn("000");

        flip(1);
        expectOpen("caught", "x²");
        for (const std::size_t index : {1, 0, 2, 3}) {
            flip(index);
        }
        expectReachedAndGoOn("1011");

        for (const char* contents : {"", "", "", "010", "100", "011"}) {
            press(Qt::Key_Space);
            expectOpen("neutral", contents);
        }
        push("activityClock");
        expectReachedAndGoOn("110");

        expectOpen("neutral", "B3 31 88 1B");
        flip(8);
        expectReachedAndGoOn("B3 31 88 1B");
    }
};

TEST_P(WholeTour, IsCompletedByClicksAndKeysWithWrongTurns) {
    applyLanguage(*findLanguage(GetParam()));
    const Scene own = lesson.scene();
    for (const QSize size : {QSize(1366, 768), QSize(360, 640)}) {
        window.resize(size);
        settings.offersTour = true;
        showPage("send");
        settle();
        click("startTour");
        learnWhyAndHowToDivide();
        learnToReceiveAndTheCircuit();
        EXPECT_EQ(lesson.page().key(), "practise");
        EXPECT_EQ(lesson.scene(), own);
        EXPECT_FALSE(isPreviewing(lesson) || settings.offersTour);
    }
}

INSTANTIATE_TEST_SUITE_P(Languages, WholeTour, testing::Values("en", "pl", "es", "zh_CN"),
                         [](const auto& tested) { return std::string(tested.param); });

TEST(TourLesson, EveryLanguageHasItsOwnWordsForTheSameGoals) {
    const std::vector<SavedScene>& english = tourLesson(languages().front());
    for (const Language& language : languages().subspan(1)) {
        ASSERT_EQ(tourLesson(language).size(), english.size());
        for (std::size_t step = 0; step < english.size(); ++step) {
            const Scene& scene = tourLesson(language)[step].scene;
            const Scene& model = english[step].scene;
            EXPECT_EQ(std::tie(scene.message, scene.generator, scene.setup<GuidedSetup>().goal),
                      std::tie(model.message, model.generator, model.setup<GuidedSetup>().goal));
            EXPECT_NE(scene.setup<GuidedSetup>().text, model.setup<GuidedSetup>().text);
        }
    }
}

TEST_F(Touring, ItRemembersItsPlaceAndLeavesTheUsersWorkAlone) {
    type("message", "111000");
    click("startTour");
    pressTimes(Qt::Key_PageDown, 3);
    enter("0101");
    applyLanguage(*findLanguage("pl"));
    settle();
    EXPECT_EQ(textOf("guidedTitle"), "Odejmowanie bez pożyczania");
    EXPECT_TRUE(isReached());

    auto* tabs = find<QTabBar>("pages");
    click(tabs, tabs->tabRect(0).center());
    EXPECT_FALSE(isPreviewing(lesson));
    EXPECT_EQ(lesson.scene().message.text, "111000");
    QSettings store(scratch.filePath("tour.ini"), QSettings::IniFormat);
    settings.save(store);
    EXPECT_EQ(Settings::load(store).tourStep, 3);

    click("declineTour");
    EXPECT_FALSE(find<QWidget>("tourOffer")->isVisible());
    choose("help", "Poznaj CRC");
    EXPECT_EQ(window.tour().step(), 3);
    choose(find<QToolButton>("guidedSteps")->menu(), "Bity jako");
    EXPECT_EQ(window.tour().step(), 7);
}

TEST_F(Touring, ShowMeReachesEveryGoalInEitherBitOrder) {
    for (const BitOrder order : {BitOrder::HighFirst, BitOrder::LowFirst}) {
        for (const auto& [key, goal] : goalWords.entries) {
            for (const auto& [message, generator] :
                 {std::pair("1", "11"), std::pair("1101011011011101", "1000000000000011")}) {
                Scene scene = with({{message}, generator}, GuidedSetup{"Try.", goal});
                scene.order = order;
                window.scenes().open({{"A", scene, {GuidedPage::id}}, {"B", scene}}, {});
                for (int presses = 0; presses < 40 && !isReached(); ++presses) {
                    push("guidedShow");
                }
                settle();
                EXPECT_TRUE(isReached()) << key;
                EXPECT_EQ(clippedIn(&window).join(u'\n'), "") << key << ' ' << message;
            }
        }
    }
}

TEST_F(Touring, ATeacherWritesAGuidedScene) {
    whenOpen<QDialog>([](QDialog* dialog) {
        dialog->findChild<QLineEdit*>("sceneTitleField")->setText("<b>Mine</b>");
        dialog->findChild<QPlainTextEdit*>("sceneTextField")->setPlainText("Fool it.");
        dialog->findChild<QPlainTextEdit*>("sceneSuccessField")->setPlainText("Well done.");
        dialog->findChild<QComboBox*>("sceneGoal")->setCurrentText("Make an error that is missed");
        dialog->accept();
    });
    choose("lesson", "The scene’s text and goal");
    window.scenes().open(*lessonFormat().readText(*lessonFormat().text(lesson.scenes())), {});
    EXPECT_EQ(textOf("guidedTitle"), "<b>Mine</b>");
    for (const std::size_t index : {0, 1, 3}) {
        flip(index);
    }  // the first example's generator is 1101
    EXPECT_EQ(textOf("verdictDetail"), "Well done.");
    EXPECT_FALSE(window.scenes().isModified());

    press(Qt::Key_1, Qt::ControlModifier);
    type("generator", "CRC-32");
    EXPECT_EQ(lesson.scenes().front().viewState.page, GuidedPage::id);
    click("showGuidance");
    EXPECT_TRUE(textOf("verdictDetail").startsWith("This goal needs plain division"));
}

}  // namespace
}  // namespace crclab
