#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTreeWidget>

#include "core/standard/catalogue.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/features/analyse/page/chart_view.h"
#include "ui/features/analyse/page/length_field.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

class AnalyseWindow : public Window {
protected:
    AnalyseWindow() { showPage("analyse"); }
};

TEST_F(AnalyseWindow, ExactStepsAreNotJoinedAcrossBounds) {
    const Generator& generator = findModel("CRC-32")->model.generator;
    Analysis analysis{generator, 8, Algebra(generator)};
    analysis.profile = distanceProfile(analysis.algebra, Budget(3600, [] { return true; }));
    const ChartData chart = chartOf({}, {{analysis}, {}, 0}, BitOrder::HighFirst);
    const std::vector<ChartData::Run>& runs = chart.series.front().runs;
    EXPECT_EQ(std::ranges::count(runs, ChartData::Style::Line, &ChartData::Run::style), 2);
    for (const ChartData::Run& run : runs) {
        for (std::size_t index = 1; index < run.points.size(); ++index) {
            const QPointF move = run.points[index].at - run.points[index - 1].at;
            EXPECT_TRUE(move.x() == 0 || move.y() == 0);
        }
    }
}

TEST_F(AnalyseWindow, LongNumbersAreGroupedInThrees) {
    applyLanguage(*findLanguage("es"));
    EXPECT_EQ(numberText(4'294'967'295), "4.294.967.295");
    EXPECT_EQ(groupedNumber(8'388'608), "8.388.608");
    EXPECT_EQ(numberText(2974), "2974");
}

TEST_F(AnalyseWindow, EveryShowMeLoadsAnErrorThatPasses) {
    waitUntilIdle();

    int shown = 0;
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>("showMe")) {
        if (button->isVisible()) {
            ++shown;
            click(button, button->rect().center());
            EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
            showPage("analyse");
            waitUntilIdle();
        }
    }
    EXPECT_EQ(shown, 4);
}

TEST_F(AnalyseWindow, AStepOfTheChartTellsItsValueAndLoadsItsWitness) {
    type("generator", "0x04C11DB7");
    waitUntilIdle();
    const auto* chart = find<ChartView>("chart");
    QTest::mouseMove(window.windowHandle(), inWindow(chart, chart->placeOf({4, 4})));
    EXPECT_EQ(chart->readout().value().rows.at(0).value, "distance 4, up to a length of 91,607");
    click(chart, chart->placeOf({4, 4}));
    EXPECT_EQ(lesson.scene().flips.weight(), 4U);
    EXPECT_EQ(lesson.message().value.bits.size(), 2975U);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
}

TEST_F(AnalyseWindow, AStaleResultNeverAppearsAndWorkCanBeCancelled) {
    setGenerator(lesson, "CRC-64/NVME");
    find<QAbstractButton>("cancelAnalysis")->click();
    EXPECT_TRUE(textOf("narration").startsWith("Cancelled"));
    setGenerator(lesson, "CRC-64/XZ");
    setGenerator(lesson, "10001");
    while (window.currentPage()->isBusy()) {
        QCoreApplication::processEvents();
        ASSERT_TRUE(!find<QLabel>("factors")->isVisible() || textOf("factors") == "G(x) = (x + 1)⁴");
    }
    EXPECT_EQ(textOf("factors"), "G(x) = (x + 1)⁴");
}

TEST_F(AnalyseWindow, GeneratorsAreComparedAndTheBestIsFound) {
    choose(find<MenuButton>("compare")->menu(), "CRC-8 polynomial");
    click("bursts");
    waitUntilIdle();
    EXPECT_EQ(find<ChartView>("chart")->shown().series.size(), 2U);
    typeInto(find<LengthField>("length")->findChild<QLineEdit*>(), "3");
    click("best");
    const auto* ranking = find<QTreeWidget>("ranking");
    ASSERT_TRUE(waitUntil([ranking] { return ranking->topLevelItemCount() == 4; }));
    EXPECT_EQ(ranking->topLevelItem(0)->text(1), "3");
}

TEST_F(AnalyseWindow, ItLeadsWithWhatIsCaughtAndExplainsEachTerm) {
    type("generator", "x^4+x+1");
    waitUntilIdle();
    QStringList texts;
    for (const QLabel* label : find<QWidget>("guarantees")->findChildren<QLabel*>()) {
        texts.append(label->text());
    }
    EXPECT_TRUE(texts.contains("Its period is 15."));
    EXPECT_TRUE(texts.join(u' ').contains("a data length above 11."));  // the Hamming code (15, 11)
    EXPECT_TRUE(texts.contains("Its period is 2⁴ − 1, the longest that degree 4 allows."));
    EXPECT_GT(find<QLabel>("factors")->y(), find<QWidget>("guarantees")->height() / 2);

    // x^4 + x^3 + x^2 + x + 1 divides x^5 + 1.
    const std::vector<Guarantee> five =
        propertiesOf(Algebra(reference::generator("11111")), BitOrder::HighFirst);
    EXPECT_EQ(QStringList({five[0].claim, five[1].claim, five[2].claim}).join(u' '),
              "It is irreducible. Its period is 5. It is not primitive.");
}

TEST_F(AnalyseWindow, EachTermLinksToItsSectionOfTheGuide) {
    waitUntilIdle();
    QStringList headings;
    for (QAbstractButton* link : window.findChildren<QAbstractButton*>("guideLink")) {
        if (link->isVisible()) {
            link->click();
            settle();
            const auto* chapter = window.findChild<QTextBrowser*>("chapter");
            const QTextBlock top = chapter->cursorForPosition({chapter->width() / 2, 24}).block();
            headings.append(top.text());
        }
    }
    EXPECT_EQ(headings.join(u'|'),
              "Hamming distance|Irreducible and primitive|Period|Irreducible and primitive");
}

TEST_F(AnalyseWindow, TheBurstChartShowsWhatIsAlwaysCaughtAndStatesItsShares) {
    type("generator", "x^4+x+1");
    click("bursts");
    waitUntilIdle();
    EXPECT_EQ(textOf("narration"),
              "Every burst of up to 4 bits is caught. Of the bursts of 5 bits, 1/8 are missed, and of all "
              "longer ones, 1/16.");
    const ChartData& chart = find<ChartView>("chart")->shown();
    QStringList levels;
    for (const ChartData::Point& point : chart.series.front().runs.front().points) {
        levels.append(chart.y.levels.at(point.at.y()));
    }
    EXPECT_EQ(levels.join(u' '), "none none none none 1/8 1/16 1/16 1/16 1/16 1/16");
    EXPECT_EQ(shareText(std::ldexp(1, -32)), "1/2³²");
}

TEST_F(AnalyseWindow, TheExperimentSaysWhatItCountsAndWhenItStops) {
    click("experiment");
    ASSERT_TRUE(waitUntil([this] { return textOf("narration").startsWith("Frames sent"); }));
    EXPECT_TRUE(textOf("narration").contains("of all frames sent"));
    EXPECT_TRUE(textOf("narration").endsWith("stops at frame 10,000,000."));
}

}  // namespace
}  // namespace crclab
