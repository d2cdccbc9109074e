#include <QSpinBox>
#include <QToolTip>
#include <QTreeWidget>

#include "core/standard/catalogue.h"
#include "tests/support/window.h"
#include "ui/analysis/analysis_text.h"
#include "ui/charts/chart_view.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

class AnalyseWindow : public Window {
protected:
    AnalyseWindow() { showPage("analyse"); }

    void finish() {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !window.currentPage()->isBusy(); }, 120'000));
        settle();
    }
};

TEST_F(AnalyseWindow, ExactStepsAreNotJoinedAcrossBounds) {
    const Generator& generator = findModel("CRC-32")->model.generator;
    Analysis analysis{generator, 8, Algebra(generator)};
    analysis.profile = distanceProfile(analysis.algebra, Budget(3600, [] { return true; }));
    const ChartData chart = chartOf(ChartKind::Distance, {{analysis}, {}, 0});
    EXPECT_EQ(std::ranges::count(chart.series, ChartData::SeriesStyle::Line, &ChartData::Series::style), 2);
    for (const ChartData::Series& series : chart.series) {
        for (std::size_t index = 1; index < series.points.size(); ++index) {
            const QPointF move = series.points[index].at - series.points[index - 1].at;
            EXPECT_TRUE(move.x() == 0 || move.y() == 0);
        }
    }
}

TEST_F(AnalyseWindow, LongNumbersAreGroupedInThrees) {
    applyLanguage(*findLanguage("es"));
    EXPECT_EQ(numberText(4'294'967'295), "4.294.967.295");
    EXPECT_EQ(numberText(2974), "2974");
}

TEST_F(AnalyseWindow, EveryShowMeLoadsAnErrorThatPasses) {
    finish();
    EXPECT_EQ(textOf("algebra"), "It is irreducible and primitive. Its period is 7.");
    int shown = 0;
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>("showMe")) {
        if (button->isVisible()) {
            ++shown;
            click(button, button->rect().center());
            EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
            showPage("analyse");
            finish();
        }
    }
    EXPECT_EQ(shown, 4);
}

TEST_F(AnalyseWindow, AStepOfTheChartTellsItsValueAndLoadsItsWitness) {
    type("generator", "0x04C11DB7");
    finish();
    const auto* chart = find<ChartView>("chart");
    QTest::mouseMove(window.windowHandle(), inWindow(chart, chart->placeOf({4, 4})));
    EXPECT_EQ(QToolTip::text(), "Distance 4 up to a data length of 91,607");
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
    finish();
    EXPECT_EQ(find<ChartView>("chart")->shown().series.size(), 2U);
    find<QSpinBox>("length")->setValue(3);
    click("best");
    const auto* ranking = find<QTreeWidget>("ranking");
    ASSERT_TRUE(QTest::qWaitFor([ranking] { return ranking->topLevelItemCount() == 4; }, 30'000));
    EXPECT_EQ(ranking->topLevelItem(0)->text(1), "3");
}

}  // namespace
}  // namespace crclab
