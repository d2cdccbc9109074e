#include "ui/features/analyse/page/chart_view.h"

#include "core/notation/read_length.h"
#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/analyse/page/length_field.h"
#include "ui/features/analyse/page/range_dialog.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// The lengths that these tests expect are those of Philip Koopman's tables of Hamming distances.
class ThreeGenerators : public Window {
protected:
    ThreeGenerators() {
        show(with({{"1"}, "x^8+x^2+x+1"},
                  AnalysisSetup{.length = 64, .compared = {"CRC-16/XMODEM", "CRC-32"}}),
             {pageNamed("analyse")});
        waitUntilIdle();
        chart = find<ChartView>("chart");
    }

    const AnalysisSetup& setup() const { return lesson.scene().setup<AnalysisSetup>(); }
    QPoint placeAt(double length, double distance) const {
        return chart->placeOf({std::log10(length), distance});
    }
    QString tooltip() const {
        return chart->readout() ? spokenText(*chart->readout(), chart->shown(), 0) : QString();
    }
    void pointAt(QPoint place) { QTest::mouseMove(window.windowHandle(), inWindow(chart, place)); }
    void turnWheel(QPoint place, int notches) {
        QWheelEvent event(place, chart->mapToGlobal(place), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(chart, &event);
    }
    void zoomTo(const ChartZoom& zoom) {
        lesson.editSetup(setup().withZoom(zoom), choosingChart);
        settle();
    }

    ChartView* chart;
};

TEST_F(ThreeGenerators, PointingTellsEveryValueByName) {
    pointAt(placeAt(2975, 10));
    EXPECT_EQ(
        tooltip(),
        "data bits: 2974\nCRC-8: distance 2, and the same at any greater length\n"
        "CRC-16-CCITT: distance 4, up to a length of 32,751\nCRC-32: distance 5, up to a length of 2974");
    pointAt(placeAt(64, 2));
    EXPECT_TRUE(tooltip().startsWith("data bits: 64\nCRC-8: distance 4, up to a length of 119")) << tooltip();
    EXPECT_TRUE(tooltip().endsWith("CRC-32: distance 8, up to a length of 91")) << tooltip();

    click("weights");
    waitUntilIdle();
    pointAt(chart->placeOf({3, 1}));
    EXPECT_EQ(tooltip(),
              "flipped bits: 3\nCRC-8: all are caught\nCRC-16-CCITT: all are caught\nCRC-32: all are caught");
}

TEST_F(ThreeGenerators, AClickShowsAnErrorThatTheClickedGeneratorMisses) {
    click(chart, placeAt(1000, 5));
    EXPECT_EQ(lesson.generator().value.generator.degree(), 32U);
    EXPECT_EQ(lesson.scene().flips.weight(), 5U);
    EXPECT_EQ(lesson.message().value.bits.size(), 269U);
    EXPECT_TRUE(textOf("verdictTitle").endsWith("Corrupted but undetected"));
    showPage("analyse");
    EXPECT_EQ(lesson.generator().value.generator.degree(), 8U);
}

TEST_F(ThreeGenerators, TheWheelZoomsAboutThePointerAndCtrlZeroResets) {
    const QPoint place = placeAt(2974, 5);
    const double wholeSpan = chart->shown().x.shown().span();
    turnWheel(place, 4);
    EXPECT_LT(chart->shown().x.shown().span(), wholeSpan / 2);
    EXPECT_LE((placeAt(2974, 5) - place).manhattanLength(), 2);
    EXPECT_TRUE(find<QWidget>("resetZoom")->isVisible());
    press(Qt::Key_0, Qt::ControlModifier);
    EXPECT_EQ(setup().zoom(), ChartZoom{});
    EXPECT_FALSE(find<QWidget>("resetZoom")->isVisible());

    turnWheel(place + QPoint(0, chart->height()), 2);  // under the plot
    EXPECT_TRUE(setup().zoom().x && !setup().zoom().y);
    turnWheel(place, -20);
    EXPECT_EQ(setup().zoom(), ChartZoom{});
}

TEST_F(ThreeGenerators, ADraggedBoxBecomesTheRangeAndShiftDragsMoveIt) {
    drag(chart, placeAt(100, 8), placeAt(100'000, 2));
    ASSERT_TRUE(setup().zoom().x && setup().zoom().y);
    EXPECT_NEAR(std::log10(setup().zoom().x->low), 2, 0.03);
    EXPECT_NEAR(std::log10(setup().zoom().x->high), 5, 0.03);
    EXPECT_NEAR(setup().zoom().y->low, 2, 0.1);
    EXPECT_NEAR(setup().zoom().y->high, 8, 0.1);
    EXPECT_EQ(lesson.page(), pageNamed("analyse")) << "a drag is no click";

    const QPoint from = inWindow(chart, placeAt(10'000, 5));
    const QPoint to = inWindow(chart, placeAt(1000, 5));
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, Qt::ShiftModifier, from);
    QTest::mouseMove(window.windowHandle(), to);
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, Qt::ShiftModifier, to);
    EXPECT_NEAR(std::log10(setup().zoom().x->low), 3, 0.05);
    EXPECT_NEAR(std::log10(setup().zoom().x->high), 6, 0.05);

    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(chart->isZoomed());
}

TEST_F(ThreeGenerators, TheMenuTheButtonsAndTheKeysZoom) {
    const auto span = [this] { return chart->shown().x.shown().span(); };
    double before = span();
    const auto hasNarrowed = [&] { return span() < std::exchange(before, span()); };
    window.findChild<QAction*>("zoomIn")->trigger();
    EXPECT_TRUE(hasNarrowed());
    click("zoomChartIn");
    EXPECT_TRUE(hasNarrowed());
    chart->setFocus();
    press(Qt::Key_Plus);
    EXPECT_TRUE(hasNarrowed());
    press(Qt::Key_Minus);
    EXPECT_GT(span(), before);

    const AxisRange shown = chart->shown().x.shown();
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_GT(chart->shown().x.shown().low, shown.low);
    EXPECT_NEAR(span(), shown.span(), 1e-4);
    click("resetZoom");
    EXPECT_FALSE(chart->isZoomed());
}

TEST_F(ThreeGenerators, EachChartKeepsItsOwnZoom) {
    zoomTo({AxisRange{100, 1000}});
    click("probability");
    EXPECT_FALSE(chart->isZoomed());
    click("distance");
    EXPECT_EQ(chart->shown().x.zoomed, AxisRange({2, 3}));
}

TEST_F(ThreeGenerators, ARangeCanBeTypedAsEachLanguageWritesNumbers) {
    for (const auto& [language, low, high] : {std::tuple("en", "2.5", "100,000"),
                                              {"pl", "2,5", "100 000"},
                                              {"es", "2,5", "100.000"},
                                              {"es", "2.5", "1e5"},
                                              {"zh_CN", "２.５", "100000"}}) {
        applyLanguage(*findLanguage(language));
        zoomTo({});
        click("chartRange");
        auto* dialog = chart->findChildren<RangeDialog*>().constLast();
        dialog->findChild<QLineEdit*>("lowX")->setText(low);
        dialog->findChild<QLineEdit*>("highX")->setText(high);
        dialog->findChild<QLineEdit*>("highY")->setText("8");
        dialog->accept();
        EXPECT_EQ(setup().zoom(), ChartZoom({AxisRange{2.5, 100'000}, AxisRange{0, 8}})) << language;
    }
}

TEST_F(ThreeGenerators, ARangeThatCannotBeShownIsRefusedWithItsReason) {
    click("chartRange");
    auto* dialog = chart->findChild<RangeDialog*>();
    for (const auto& [low, reason] :
         {std::pair("ten", "Write a number"), {"inf", "Write a number"}, {"0", "start above 0"}}) {
        dialog->findChild<QLineEdit*>("lowX")->setText(low);
        dialog->accept();
        settle();
        EXPECT_TRUE(dialog->isVisible());
        EXPECT_TRUE(textOf("rangeMistake").contains(reason)) << low;
        EXPECT_EQ(clippedIn(dialog).join(u'\n'), "");
        EXPECT_FALSE(chart->isZoomed());
    }
}

TEST_F(ThreeGenerators, TheCursorBringsItsPointIntoSightAndReachesTheLegend) {
    zoomTo({AxisRange{100, 1000}, AxisRange{3, 8}});
    chart->setFocus();
    press(Qt::Key_Right);
    EXPECT_TRUE(chart->accessibleDescription().startsWith("data bits: 119\nCRC-8: distance 4"));
    pressEach({Qt::Key_End, Qt::Key_Left});
    EXPECT_TRUE(chart->accessibleDescription().startsWith("data bits: 4,294,967,263\nCRC-32: distance 3"))
        << chart->accessibleDescription();
    EXPECT_TRUE(setup().zoom().x->contains(4'294'967'263));

    pressTimes(Qt::Key_Right, 2);
    EXPECT_EQ(chart->accessibleDescription(), "Hide CRC-8");
    press(Qt::Key_Return);
    EXPECT_EQ(setup().hidden, QList{0});
    EXPECT_EQ(chart->accessibleDescription(), "Show CRC-8");
}

TEST_F(ThreeGenerators, AClickOnTheLegendHidesASeriesOnEveryChart) {
    const auto strokesOfTheThird = [this] {
        return std::ranges::count_if(marksOf<Stroke>(chart->drawing()),
                                     [](const Stroke& stroke) { return stroke.ink == Ink::Quotient; });
    };
    ASSERT_GT(strokesOfTheThird(), 0);
    click(chart, placeOf(chart, Target::word(2)));
    EXPECT_EQ(strokesOfTheThird(), 0);
    pointAt(placeAt(64, 2));
    EXPECT_FALSE(tooltip().isEmpty() || tooltip().contains("CRC-32"));

    zoomTo({AxisRange{100, 1000}});
    click("probability");
    waitUntilIdle();
    EXPECT_FALSE(chart->isZoomed()) << "another chart has other axes";
    EXPECT_EQ(strokesOfTheThird(), 0);
    click(chart, placeOf(chart, Target::word(2)));
    EXPECT_GT(strokesOfTheThird(), 0);
}

class LengthInTheWindow : public Window {
protected:
    LengthInTheWindow() {
        show({{"1"}, "CRC-32"}, {pageNamed("analyse")});
        settle();
    }
    void typeLength(const QString& text) {
        typeInto(find<LengthField>("length")->findChild<QLineEdit*>(), text);
    }
    QString guarantees() {
        waitUntilIdle();
        QStringList texts;
        for (const QLabel* label : find<QWidget>("guarantees")->findChildren<QLabel*>()) {
            texts.append(label->isVisible() ? label->text() : QString());
        }
        return texts.join(u' ').trimmed();
    }
};

TEST_F(LengthInTheWindow, BytesAreEightBits) {
    typeLength("1500 bytes");
    EXPECT_EQ(lesson.scene().setup<AnalysisSetup>().length, 12'000U);
    EXPECT_EQ(find<LengthField>("length")->text(), "1500 bytes");
    EXPECT_TRUE(guarantees().contains("distance is 4")) << guarantees();
    typeLength("1500");
    EXPECT_TRUE(guarantees().contains("distance is 5")) << guarantees();
    press(Qt::Key_Up);
    EXPECT_EQ(find<LengthField>("length")->text(), "1501 bits");
}

TEST_F(LengthInTheWindow, AnUnknownUnitIsNamedAndNothingFalseIsShown) {
    typeLength("2 kB");
    press(Qt::Key_Return);
    EXPECT_TRUE(find<QLabel>("lengthMistake")->isVisible());
    EXPECT_TRUE(textOf("lengthMistake").startsWith("“kB” is not a unit"));
    EXPECT_EQ(find<LengthField>("length")->text(), "2 kB");
    EXPECT_EQ(guarantees(), "");
    EXPECT_TRUE(window.currentPage()->exportSources({}).empty());

    click("followMessage");
    EXPECT_FALSE(find<QLabel>("lengthMistake")->isVisible());
    EXPECT_EQ(find<LengthField>("length")->text(), "1 bit");
}

TEST_F(LengthInTheWindow, WhatTheFieldWritesItReadsInEveryLanguage) {
    for (const Language& language : languages()) {
        applyLanguage(language);
        for (const std::size_t count : {1U, 2U, 5U, 1500U, 12'000U}) {
            EXPECT_EQ(*readLength(countOfBits(count).toStdString()), count) << language.code;
            EXPECT_EQ(*readLength(countOfBytes(count).toStdString()), 8 * count) << language.code;
            EXPECT_EQ(*readLength(groupedNumber(count).toStdString()), count) << language.code;
        }
    }
}

}  // namespace
}  // namespace crclab
