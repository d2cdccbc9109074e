#include "tests/support/layout.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/features/analyse/charts/chart_figure.h"
#include "ui/features/analyse/charts/chart_layout.h"
#include "ui/features/analyse/charts/chart_readout.h"
#include "ui/features/analyse/charts/series_style.h"
#include "ui/features/analyse/charts/zooming.h"

namespace crclab {
namespace {

AnalysisResult answerFor(const std::vector<std::string>& generators, std::size_t dataBits) {
    AnalysisResult answer;
    for (const std::string& generator : generators) {
        answer.analyses.push_back(analyse(reference::generator(generator), dataBits));
    }
    answer.rate = 0.01;
    answer.tallies.resize(3);
    for (const Analysis& analysis : answer.analyses) {
        Experiment experiment(analysis.generator, dataBits, answer.rate, 1);
        for (Tallies& tallies : answer.tallies) {
            experiment.send(std::max<std::uint64_t>(10, 9 * experiment.tally().frames));
            tallies.push_back(experiment.tally());
        }
    }
    return answer;
}

ChartData chartOf(ChartKind kind, const AnalysisResult& answer) {
    return chartOf(AnalysisSetup{.chart = kind}, answer, BitOrder::HighFirst);
}

std::vector<ChartData::Point> pointsOf(const ChartData::Series& series) {
    std::vector<ChartData::Point> points;
    for (const ChartData::Run& run : series.runs) {
        points.insert(points.end(), run.points.begin(), run.points.end());
    }
    return points;
}

Drawing drawingOf(const ChartData& chart, QSizeF panel) {
    return makeChartFigure(chart, panel)->draw({{}, QRectF({}, panel).adjusted(-999, -999, 999, 999)});
}

void expectTidy(const ChartData& chart) {
    for (const QSizeF panel : {QSizeF(700, 520), QSizeF(440, 300)}) {
        EXPECT_TRUE(isTidy(drawingOf(chart, panel), {{}, ChartLayout(chart, panel).size}));
    }
}

void expectInside(const ChartData& chart) {
    for (const ChartData::Series& series : chart.series) {
        for (const ChartData::Point& point : pointsOf(series)) {
            ASSERT_TRUE(chart.x.whole.contains(point.at.x()) && chart.y.whole.contains(point.at.y()))
                << series.name << ' ' << point.at.x() << ", " << point.at.y();
        }
    }
    expectTidy(chart);
}

const AnalysisResult& crc8To32() {
    static const AnalysisResult answer = answerFor({"100000111", "10001000000100001", reference::crc32}, 64);
    return answer;
}

TEST(Charts, EveryPointLiesInsideItsAxes) {
    reference::Random random(16);
    std::vector<AnalysisResult> answers{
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
    // x + 1 divides the first generator, so it misses errors of every even weight and of no odd one.
    const std::size_t maxWeight = static_cast<std::size_t>(chart.x.whole.high) - 1;
    EXPECT_EQ(pointsOf(chart.series[0]).size(), maxWeight / 2);
    EXPECT_EQ(pointsOf(chart.series[1]).size(), maxWeight - 1);
    EXPECT_TRUE(chart.notes.contains(QString("Errors of more than %1 bits are not shown.").arg(maxWeight)));
}

TEST(Charts, DistancesLieOnIntegersAndEachStepHasItsLength) {
    AnalysisRequest question{
        {reference::generator("10011"), reference::generator("11001"), reference::generator("100000111")}, 6};
    const ChartData chart = chartOf(ChartKind::Distance, runAnalysis(question));
    for (const ChartData::Series& series : chart.series) {
        for (const ChartData::Point& point : pointsOf(series)) {
            EXPECT_EQ(point.at.y(), std::round(point.at.y()));
        }
    }
    const Drawing drawing = drawingOf(chart, {900, 500});
    // Two Hamming codes (15, 11), and the shortened code (127, 119).
    EXPECT_EQ(linesOf(drawing, Ink::Generator).last(), "11");
    EXPECT_EQ(linesOf(drawing, Ink::Accent).last(), "11");
    EXPECT_EQ(linesOf(drawing, Ink::Quotient).last(), "119");
}

TEST(Charts, EveryStepKeepsItsLabelNearItsEnd) {
    // From Philip Koopman's tables of Hamming distances.
    const std::array<QStringList, 3> lengths{
        {{"119"},
         {"32,751"},
         {"10", "12", "21", "34", "57", "91", "171", "268", "2974", "91,607", "4,294,967,263"}}};
    const ChartData chart = chartOf(ChartKind::Distance, crc8To32());
    for (const QSizeF panel : {QSizeF(936, 516), QSizeF(690, 440)}) {
        const std::vector<Label> labels = marksOf<Label>(drawingOf(chart, panel));
        for (std::size_t generator = 0; generator < lengths.size(); ++generator) {
            QStringList drawn;
            for (const ChartData::Point& point : pointsOf(chart.series[generator])) {
                const QPointF end = ChartLayout(chart, panel).placeOf(point.at);
                if (std::ranges::any_of(labels, [&](const Label& label) {
                        return label.text == point.label && label.ink == seriesInk(generator) &&
                               QLineF(label.anchor, end).length() < 50;
                    })) {
                    drawn.append(point.label);
                }
            }
            EXPECT_EQ(drawn, lengths[generator]);
        }
    }
}

TEST(Charts, LinesThatCoincideAreThinAndLieSideBySide) {
    // These primitive polynomials of degree 5 share their last steps.
    const Drawing drawing =
        drawingOf(chartOf(ChartKind::Distance, answerFor({"100101", "101001", "101111"}, 8)), {700, 500});
    std::vector<double> lastSteps;
    for (const Stroke& stroke : marksOf<Stroke>(drawing)) {
        EXPECT_LE(stroke.width, 2.5);
        if (stroke.points.boundingRect().width() > 200 && stroke.width > 2) {
            lastSteps.push_back(stroke.points.back().y());
        }
    }
    ASSERT_EQ(lastSteps.size(), 3U);
    EXPECT_NEAR(std::abs(lastSteps[1] - lastSteps[0]), 3, 0.5);
    EXPECT_NEAR(std::abs(lastSteps[2] - lastSteps[1]), 3, 0.5);
}

TEST(Charts, EveryPointHasItsMarker) {
    for (const ChartKind kind : {ChartKind::Weights, ChartKind::Bursts}) {
        const ChartData chart = chartOf(kind, crc8To32());
        const Drawing drawing = drawingOf(chart, {936, 516});
        for (const ChartData::Series& series : chart.series) {
            const Ink ink = seriesInk(series.generator);
            const auto markers = std::ranges::count(marksOf<Shape>(drawing), ink, &Shape::outline) +
                                 std::ranges::count(marksOf<Stroke>(drawing), ink, &Stroke::ink);
            EXPECT_EQ(markers, std::ssize(pointsOf(series)) + 1) << series.name;  // and one in the legend
        }
    }
}

TEST(Charts, AnyZoomStaysTidyAndInsideThePlot) {
    reference::Random random(25);
    for (int round = 0; round < 60; ++round) {
        applyLanguage(languages()[round % 4]);
        ChartData chart = chartOf(static_cast<ChartKind>(round % 5), crc8To32());
        const auto part = [&random](const ChartData::Axis& axis) {
            return scaledAbout(
                axis, std::pow(1.25, random.between(0, 20)),
                axis.whole.low + axis.whole.span() * static_cast<double>(random.between(0, 100)) / 100);
        };
        const AxisRange x = part(chart.x);
        const ChartZoom zoom = zoomTo(chart, x, part(chart.y));
        SCOPED_TRACE(testing::Message()
                     << round << QJsonDocument(zoom.json()).toJson(QJsonDocument::Compact).data());
        EXPECT_FALSE(zoom.x && axisRangeError(*zoom.x, chart.kind, Qt::Horizontal, {}))
            << "it could not be saved";
        EXPECT_FALSE(zoom.y && axisRangeError(*zoom.y, chart.kind, Qt::Vertical, {}))
            << "it could not be saved";
        chart.setView(zoom, {});
        expectTidy(chart);
        const ChartLayout layout(chart, {700, 520});
        EXPECT_GE(layout.xTicks.size(), 2U);
        const auto isInPlot = [&](QPointF point) {
            return layout.plot.adjusted(-4, -4, 4, 4).contains(point);
        };
        for (const Stroke& stroke : marksOf<Stroke>(drawingOf(chart, {700, 520}))) {
            EXPECT_TRUE(stroke.width < 2 || std::ranges::all_of(stroke.points, isInPlot));
        }
    }
}

TEST(Charts, AnExperimentThatMissesNothingSaysSo) {
    const ChartData chart = chartOf(ChartKind::Experiment, answerFor({reference::crc32}, 4000));
    EXPECT_EQ(chart.notes.last(),
              "No damaged frame has been accepted. On average, one in 4.29·10⁹ frames would be.");
}

// When every bit is a coin toss, all error patterns are equally likely, and 2^k - 1 of the 2^n are missed.
TEST(Charts, TheExperimentIsRunForEveryComparedGenerator) {
    const AnalysisRequest question{
        {reference::generator("11"), reference::generator("1011")}, 2, std::pair(0.5, 1U)};
    const ChartData chart = chartOf(ChartKind::Experiment, runAnalysis(question));
    ASSERT_EQ(chart.series.size(), 2U);
    EXPECT_EQ(chart.subtitle, "for 2 data bits, at a bit error rate of 0.5");
    for (const auto& [index, share] : {std::pair(0U, 3.0 / 8), {1U, 3.0 / 32}}) {
        const ChartData::Point& last = chart.series[index].runs.front().points.back();
        EXPECT_EQ(last.x, "10000000");
        EXPECT_NEAR(last.y.toDouble(), share, 0.001);
        EXPECT_NEAR(chart.series[index].level.value_or(ChartData::Guide()).position, std::log10(share), 1e-9);
    }
}

// x³ + x + 1 makes the (7, 4) Hamming code, so distance 3 holds up to 4 data bits.
TEST(Charts, AStepsMarkerStandsAtTheLengthThatItsLabelNames) {
    const ChartData chart = chartOf(ChartKind::Distance, answerFor({"1011"}, 6));
    const std::vector<ChartData::Point> points = pointsOf(chart.series.at(0));
    ASSERT_EQ(points.size(), 4U);
    EXPECT_EQ(points[1].label, "4");
    EXPECT_EQ(points[1].at, QPointF(std::log10(4), 3));
    EXPECT_EQ(points[2].at, QPointF(std::log10(4), 2));
    const ChartLayout layout(chart, {700, 520});
    for (const auto& [length, expected] : {std::pair(4, "distance 3"), {5, "distance 2"}}) {
        const auto readout = readoutNear(chart, layout, layout.placeOf({std::log10(length + 0.01), 0}).x());
        EXPECT_EQ(readout.value_or(ChartReadout()).rows.at(0).value.left(10), expected);
    }
}

TEST_F(Window, ComparedGeneratorsStandSideBySide) {
    show(with({{"1"}, "10011"}, AnalysisSetup{.length = 64, .compared = {"x^8+x^2+x+1"}}),
         {pageNamed("analyse")});
    waitUntilIdle();
    ASSERT_TRUE(find<FigureView>("comparison")->isVisible());
    EXPECT_EQ(linesIn("comparison").mid(1).join(u'|'),
              "Single errors✓ all✓ all|Double errors✗ not all✓ all|Any odd number✗ not all✓ all|Burstsup to "
              "4 bitsup to 8 bits|Heavy noiseall but 1/16all but 1/256|Hamming distance24");
}

}  // namespace
}  // namespace crclab
