#include "tests/support/fit.h"

#include <QScrollBar>

#include "tests/support/window.h"
#include "ui/guide/guide_window.h"
#include "ui/scene/choice_words.h"
#include "ui/widgets/scaling.h"
#include "ui/widgets/style.h"

namespace crclab {
namespace {

class Fit : public Window, public testing::WithParamInterface<const char*> {
protected:
    Fit() { applyLanguage(*findLanguage(GetParam())); }

    void expectWhole(const QString& where) {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !window.currentPage()->isBusy(); }, 60'000));
        settle();
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "")
            << where << " at " << window.width() << 'x' << window.height();
    }

    void walkPractice() {
        for (const char* code : {"P3-1", "D1-1", "W3-2", "C3-3", "R3-4", "S3-5"}) {
            window.showExample(
                {.page = "practise",
                 .scene = {.message = {}, .generator = {}, .practice = {*ExerciseCode::read(code)}}});
            for (const Qt::Key key : {Qt::Key_1, Qt::Key_Return, Qt::Key_F7, Qt::Key_F7}) {
                press(key);
            }
            expectWhole(code);
        }
    }

    /// Every page with a small generator, with CRC-32, with a model, and with fields that offer readings.
    void walk() {
        const std::vector<Scene> scenes{{{"100100"}, "1101", Bits::fromDigits("100")},
                                        {{QString(60, u'1')}, "0x04C11DB7", Bits::fromDigits("11")},
                                        {{"123456789", InputFormat::Text}, "CRC-32"},
                                        {{"10 2"}, "0x13"},
                                        {{"long words[] = {1, 2};", InputFormat::Hex}, "CRC-16"},
                                        {{"Send 1101011011 and 10110101101 with x^4+x+1."}, "(16, 15, 2)"}};
        for (const Scene& scene : scenes) {
            for (const char* page : {"send", "receive", "analyse"}) {
                window.showScene({.page = page, .step = 7, .scene = scene});
                expectWhole(page + (" with " + scene.generator));
            }
            for (const auto& [name, part] : correctPartWords.entries) {
                window.showScene({.page = "correct", .scene = scene, .part = part});
                expectWhole(name + (" with " + scene.generator));
            }
            SavedScene own{.page = "practise", .scene = scene};
            own.scene.practice = {{ExerciseKind::Check}, true};
            window.showScene(own);
            expectWhole("practise with " + scene.generator);
        }
        walkPractice();
    }

    bool pageScrolls() {
        const auto* area = window.findChild<QScrollArea*>(QString(), Qt::FindDirectChildrenOnly);
        return area->horizontalScrollBar()->isVisible() || area->verticalScrollBar()->isVisible();
    }
};

TEST_P(Fit, NoTextIsClippedOnAnyPage) {
    for (const QSize size : {QSize(1280, 720), QSize(1920, 1080), QSize(960, 500)}) {
        window.resize(size);
        walk();
    }
}

TEST_P(Fit, NoPageScrollsAt1280x720) {
    window.resize(1280, 690);  // less a title bar
    for (const char* page : {"send", "receive", "correct", "analyse", "practise"}) {
        window.showPage(page);
        settle();
        EXPECT_FALSE(pageScrolls()) << page;
    }
    EXPECT_LT(window.findChild<QWidget*>("header")->height(), 50) << "the tabs and the menus share a row";
}

TEST_P(Fit, NorAt1920x1080And200Percent) {
    window.resize(960, 520);
    for (const char* page : {"send", "receive", "correct", "analyse", "practise"}) {
        window.showPage(page);
        settle();
        EXPECT_FALSE(pageScrolls()) << page;
    }
}

TEST_P(Fit, NorIsAnyWithTheLargestText) {
    applyTheme(Theme::light(), 1.5);
    rescale(&window);
    window.resize(1366, 768);
    walk();
}

TEST_P(Fit, NorInAnyDialog) {
    for (const char* command : {"export", "worksheetCommand", "chooseModel", "identify", "keys", "guide"}) {
        window.findChild<QAction*>(command)->trigger();
        QDialog* dialog = window.findChildren<QDialog*>().constLast();
        dialog->resize(944, 490);
        settle();
        EXPECT_EQ(dialog->size(), QSize(944, 490)) << command << " must fit 1920x1080 at 200%";
        EXPECT_EQ(clippedIn(dialog).join(u'\n'), "");
        delete dialog;
    }
}

INSTANTIATE_TEST_SUITE_P(Languages, Fit, testing::Values("en", "pl", "es", "zh_CN"),
                         [](const auto& language) { return std::string(language.param); });

TEST(FitCheck, NoticesACutLabel) {
    QWidget window;
    QLabel label("A sentence that is far too long", &window);
    label.setFixedSize(40, 20);
    window.show();
    EXPECT_EQ(clippedIn(&window).size(), 1);
}

}  // namespace
}  // namespace crclab
