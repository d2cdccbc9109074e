#include "tests/support/fit.h"

#include <QScrollArea>
#include <QScrollBar>

#include "core/inspect/files/example_capture.h"
#include "tests/support/window.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/correct/model/correct_setup.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/scene/reorder.h"
#include "ui/shell/guide/guide_window.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

class Fit : public Window, public testing::WithParamInterface<const char*> {
protected:
    Fit() {
        applyLanguage(*findLanguage(GetParam()));
        // The header is measured as users have it, without the tab of the tests' own page.
        auto* tabs = window.findChild<QTabBar*>("pages");
        tabs->setTabVisible(tabs->count() - 1, false);
    }

    void expectWhole(const QString& where) {
        waitUntilIdle();
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "")
            << where << " at " << window.width() << 'x' << window.height();
    }

    void walkPractice(BitOrder order = BitOrder::HighFirst) {
        for (const ExerciseKind kind : exerciseKinds) {
            for (const int level : {1, exerciseLevels}) {
                const ExerciseCode code{kind, level, static_cast<std::uint32_t>(kind)};
                show(reordered(with({}, PracticeSetup{code}), order), {pageNamed("practise")});
                pressEach({Qt::Key_1, Qt::Key_Return, Qt::Key_F7, Qt::Key_F7});
                expectWhole(qString(code.text()));
            }
        }
    }

    /// Checks each page at `step`, and each part of a page at its end.
    void walkViews(const Scene& scene, std::optional<std::size_t> step) {
        for (const PageType& page : pageTypes()) {
            for (const View& view : page.views) {
                if (&view == &page.views.front() || view.part) {
                    show(scene, {page.id, view.part ? std::nullopt : step, {.part = view.part}});
                    expectWhole(view.id.key() + " with " + scene.generator);
                }
            }
        }
    }

    /// Checks every page with a small generator, CRC-32, a model, and fields that offer several readings.
    void walk() {
        const std::vector<Scene> scenes{{{"100100"}, "1101", Bits::fromDigits("100")},
                                        {{QString(60, u'1')}, "0x04C11DB7", Bits::fromDigits("11")},
                                        {{"123456789", InputFormat::Text}, "CRC-32"},
                                        {{"10 2"}, "0x13"},
                                        {{"long words[] = {1, 2};", InputFormat::Hex}, "CRC-16"},
                                        {{"Send 1101011011 and 10110101101 with x^4+x+1."}, "(16, 15, 2)"}};
        for (const Scene& scene : scenes) {
            walkViews(with(scene, PracticeSetup{{ExerciseKind::Check}, true}), 7);
        }
        walkPractice();
    }

    bool pageScrolls() {
        const auto* area = window.findChild<QScrollArea*>(QString(), Qt::FindDirectChildrenOnly);
        return area->horizontalScrollBar()->isVisible() || area->verticalScrollBar()->isVisible();
    }

    void expectNoPageScrolls() {
        for (const QString& page : pageKeys()) {
            showPage(page);
            settle();
            EXPECT_FALSE(pageScrolls()) << page;
        }
    }
};

TEST_P(Fit, NoTextIsClippedOnAnyPage) {
    for (const QSize size : {QSize(1280, 720), QSize(1920, 1080), QSize(960, 500)}) {
        window.resize(size);
        walk();
    }
}

TEST_P(Fit, NoTextIsClippedInAnyPartOfCode) {
    const std::vector<Scene> scenes{{{"10010011"}, "1011"},
                                    {{"01 03 00 00 00 0A", InputFormat::Hex}, "CRC-16/MODBUS"},
                                    {{"123456789", InputFormat::Text}, "CRC-64/WE"},
                                    {{"123", InputFormat::Text}, "CRC-12/UMTS"}};
    int round = 0;
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080), QSize(960, 500)}) {
        window.resize(size);
        for (const Scene& scene : scenes) {
            for (const CodePart part : {CodePart::Bits, CodePart::Table, CodePart::Bytes}) {
                show(with(scene, CodeSetup{part, codeLanguageWords.entries[++round % 5].second}), {codePage});
                for (const std::optional<std::size_t> step : {std::optional<std::size_t>(0), {7}, {}}) {
                    window.currentPage()->goTo(step);
                    expectWhole(scene.generator + ' ' + codePartWords.of(part));
                }
            }
        }
    }
}

TEST_P(Fit, TheUsualCyclicCodesShowWholeAt1366x768) {
    for (const Scene& scene : {Scene{{"1001"}, "1011"}, Scene{{"1001011"}, "111010001"}}) {
        for (const BitOrder order : {BitOrder::HighFirst, BitOrder::LowFirst}) {
            for (const CorrectPart part :
                 {CorrectPart::Matrices, CorrectPart::Codewords, CorrectPart::Generators}) {
                show(reordered(scene, order), {pageNamed("correct"), std::nullopt, {.part = idOf(part)}});
                for (std::size_t step = 0; step <= playback().lastStep(); ++step) {
                    playback().seek(static_cast<double>(step));
                    expectWhole(scene.generator + ' ' + idOf(part).key());
                }
                // The 128 codewords and the 30 generators are lists that scroll.
                const FigureView* view = window.currentPage()->figures().front();
                const bool scrolls = part != CorrectPart::Matrices && scene.generator.size() > 4;
                EXPECT_TRUE(scrolls || view->maker()(view->panel())->fitsWell(view->panel()))
                    << scene.generator << idOf(part).key();
            }
        }
    }
}

TEST_P(Fit, NoTextIsClippedWithTheLowestPowerOnTheLeft) {
    window.resize(1280, 720);
    for (const Scene& scene :
         {Scene{.message = {"100100"}, .generator = "1101", .coding = {true}},
          Scene{.message = {QString(60, u'1')},
                .generator = "0x04C11DB7",
                .coding = {.preset = Bits::fromDigits("1")}},
          with({{"123456789", InputFormat::Text}, "CRC-32"}, CorrectSetup{.cycle = {255}})}) {
        walkViews(reordered(scene, BitOrder::LowFirst), std::nullopt);
    }
    walkPractice(BitOrder::LowFirst);
}

TEST_P(Fit, NoTextIsClippedInAnyPartOfInspect) {
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080), QSize(960, 500)}) {
        window.resize(size);
        for (const auto& [key, part] : inspectPartWords.entries) {
            show(with({{"123456789", InputFormat::Text}, "CRC-32"},
                      InspectSetup{part, true, exampleFrames(), {}, "2639F4CB"}),
                 {pageNamed("inspect")});
            waitUntilIdle();
            expectWhole(key);
        }
        show(with({{"1"}, "11"}, InspectSetup{.showsExample = true, .hidesDiagnosis = true}),
             {pageNamed("inspect")});
        waitUntilIdle();
        expectWhole("hidden diagnosis");
        show({{"1"}, "11"});
        const std::string cutShort = exampleCapture().substr(0, exampleCapture().size() - 9);
        window.files().open(scratch.write("cut.pcap", QByteArray::fromStdString(cutShort)));
        waitUntilIdle();
        expectWhole("a damaged file");
    }
}

TEST_P(Fit, NoPageScrollsAt1280x720) {
    window.resize(1280, 690);  // less a title bar
    expectNoPageScrolls();
    EXPECT_LT(window.findChild<QWidget*>("header")->height(), 50) << "the tabs and the menus share a row";
}

TEST_P(Fit, SevenTabsAndSixMenusShareARowAt1366x768) {
    auto* tabs = window.findChild<QTabBar*>("pages");
    settle();
    EXPECT_EQ(window.findChild<QMenuBar*>()->actions().size(), 6);
    EXPECT_LT(window.findChild<QWidget*>("header")->height(), 50);
    EXPECT_FALSE(tabs->property("compact").toBool());
    EXPECT_TRUE(find<QAbstractButton>("languageButton")->isVisible());
    expectWhole("seven tabs");
}

TEST_P(Fit, NoTextIsClippedInAPreview) {
    window.resize(1280, 690);
    startPreview(lesson, {{}, lesson.scene(), {receivePage}});
    expectWhole("a preview");
    EXPECT_FALSE(pageScrolls());
    window.resize(940, 480);
    expectWhole("a preview");
}

TEST_P(Fit, TheHeaderComesToRestAtAnyWidth) {
    const auto* menus = window.findChild<QMenuBar*>();
    for (const double textScale : {1.0, 1.25}) {
        applyTheme(Theme::light(), textScale);
        rescale(&window);
        for (int width = 940; width <= 1300; width += 6) {
            window.resize(width, 600);
            settle();
            const QRect place = menus->geometry();
            settle();
            ASSERT_EQ(menus->geometry(), place) << width << " at " << textScale;
            ASSERT_TRUE(menus->parentWidget()->rect().contains(place)) << width << " at " << textScale;
        }
    }
}

TEST_P(Fit, NoPageScrollsAt1920x1080And200Percent) {
    window.resize(960, 520);
    expectNoPageScrolls();
}

TEST_P(Fit, NoTextIsClippedAtTheLargestTextSize) {
    applyTheme(Theme::light(), 1.5);
    rescale(&window);
    window.resize(1366, 768);
    walk();
}

TEST_P(Fit, NoTextIsClippedInAnyDialog) {
    for (const char* command : {"export", "worksheetCommand", "chooseModel", "keys", "saveCode",
                                "checkValues", "about", "guide", "solution", "saveCircuit", "findMissed"}) {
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

TEST(FitCheck, NoticesAnEmptyDrawing) {
    EXPECT_FALSE(isTidy({}, {0, 0, 100, 100}));
}

TEST(FitCheck, NoticesACutLabel) {
    QWidget window;
    QLabel label("A sentence that is far too long", &window);
    label.setFixedSize(40, 20);
    window.show();
    EXPECT_EQ(clippedIn(&window).size(), 1);
}

}  // namespace
}  // namespace crclab
