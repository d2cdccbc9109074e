#include "tests/support/layout.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/charts/chart_figure.h"
#include "ui/charts/guarantee_table.h"

namespace crclab {
namespace {

AnalysisAnswer answerFor(const std::vector<std::string>& generators, std::size_t dataBits) {
    AnalysisAnswer answer;
    for (const std::string& generator : generators) {
        answer.analyses.push_back(analyse(reference::generator(generator), dataBits));
    }
    answer.rate = 0.01;
    Experiment experiment(answer.analyses.front().generator, dataBits, answer.rate, 1);
    for (const std::uint64_t frames : {10U, 90U, 900U}) {
        experiment.send(frames);
        answer.tallies.push_back(experiment.tally());
    }
    return answer;
}

void expectInside(const ChartData& chart) {
    for (const ChartData::Series& series : chart.series) {
        for (const ChartData::Point& point : series.points) {
            ASSERT_TRUE(point.at.x() >= chart.x.low && point.at.x() <= chart.x.high &&
                        point.at.y() >= chart.y.low && point.at.y() <= chart.y.high)
                << series.name << ' ' << point.at.x() << ", " << point.at.y();
        }
    }
    for (const QSizeF panel : {QSizeF(700, 520), QSizeF(440, 300)}) {
        const std::unique_ptr<Figure> figure = makeChartFigure(chart, panel);
        const QRectF all({}, figure->size());
        EXPECT_TRUE(isTidy(figure->draw({{}, all.adjusted(-99, -99, 99, 99)}), all));
    }
}

TEST(Charts, EveryPointLiesInsideItsAxes) {
    reference::Random random(16);
    std::vector<AnalysisAnswer> answers{
        answerFor({reference::crc32, "100000111"}, 12'112), answerFor({"100000111", reference::crc32}, 8),
        answerFor({"10", "1000", "11"}, 1), answerFor({random.generator(63) + '1'}, 40)};
    for (int round = 0; round < 12; ++round) {
        const std::string first = random.generator(random.between(1, 12));
        answers.push_back(answerFor({first, random.generator(random.between(1, 12))},
                                    random.between(1, round % 2 == 0 ? 20 : 900)));
    }
    for (std::size_t index = 0; index < answers.size(); ++index) {
        applyLanguage(languages()[index % 4]);
        for (const auto& [name, kind] : chartWords.entries) {
            SCOPED_TRACE(testing::Message() << name << ' ' << index);
            expectInside(chartOf(kind, answers[index]));
        }
    }
}

TEST(Charts, AGapAmongTheWeightsMeansThatNoErrorIsMissed) {
    const ChartData chart = chartOf(ChartKind::Weights, answerFor({"100000111", "10011"}, 12'112));
    // x + 1 divides the first, so it misses errors of every even weight and of no odd one.
    const std::size_t heaviest = static_cast<std::size_t>(chart.x.high) - 1;
    EXPECT_EQ(chart.series[0].points.size(), heaviest / 2);
    EXPECT_EQ(chart.series[1].points.size(), heaviest - 1);
    EXPECT_EQ(chart.note, QString("Errors of more than %1 bits are not shown.").arg(heaviest));
}

TEST(Charts, DistancesLieOnIntegersAndEachStepHasItsLength) {
    AnalysisQuestion question{
        {reference::generator("10011"), reference::generator("11001"), reference::generator("100000111")}, 6};
    const ChartData chart = chartOf(ChartKind::Distance, answerTo(question));
    for (const ChartData::Series& series : chart.series) {
        for (const ChartData::Point& point : series.points) {
            EXPECT_EQ(point.at.y(), std::round(point.at.y()));
        }
    }
    const Drawing drawing = makeChartFigure(chart, {900, 500})->draw({{}, {0, 0, 900, 500}});
    // Two Hamming codes (15, 11), and the shortened code (127, 119).
    EXPECT_EQ(linesOf(drawing, Ink::Generator).last(), "11");
    EXPECT_EQ(linesOf(drawing, Ink::Accent).last(), "11");
    EXPECT_EQ(linesOf(drawing, Ink::Quotient).last(), "119");
}

TEST(Charts, AnExperimentThatMissesNothingSaysSo) {
    const ChartData chart = chartOf(ChartKind::Experiment, answerFor({reference::crc32}, 4000));
    EXPECT_EQ(chart.note, "No damaged frame has passed. On average, one in 4.29·10⁹ frames would.");
    EXPECT_EQ(std::ranges::count(chart.series, 0U, &ChartData::Series::colour), std::ssize(chart.series));
}

TEST_F(Window, ComparedGeneratorsStandSideBySide) {
    show(with({{"1"}, "10011"}, AnalysisSetup{.length = 64, .compared = {"x^8+x^2+x+1"}}),
         {pageNamed("analyse")});
    waitUntilIdle();
    ASSERT_TRUE(find<FigureView>("comparison")->isVisible());
    EXPECT_EQ(linesOf(find<FigureView>("comparison")->drawing()).mid(1).join(u'|'),
              "Single errors✓ all✓ all|Double errors✗ not all✓ all|Any odd number✗ not all✓ all|Burstsup to "
              "4 bitsup to 8 bits|Hamming distance24");
}

}  // namespace
}  // namespace crclab
