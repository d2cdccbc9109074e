#include "tests/support/layout.h"
#include "tests/support/reference.h"
#include "tests/support/student.h"
#include "ui/figures/circuit/circuit_figure.h"
#include "ui/figures/division/division_figure.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {
namespace {

std::shared_ptr<const Trace> traceOf(const std::string& word, const std::string& generator,
                                     SerialForm form = SerialForm::Divider, Side side = Side::Sender) {
    return std::make_shared<Trace>(side, reference::bits(word), reference::generator(generator), form);
}

Drawing drawAt(const FigureMaker& maker, Moment moment, QSizeF panel = {700, 560}) {
    const auto figure = maker(panel);
    return figure->draw({moment, figure->viewAt(moment, panel)});
}

TEST(DivisionFigure, ReadsLikeTheDivisionOnPaper) {
    const TraceFigures figures(traceOf("100100", "1101"), {}, {}, BitOrder::HighFirst);
    EXPECT_EQ(linesOf(drawAt(figures.division, {7})).join(' '),
              "1111 1101100100000 1101 1000 1101 1010 1101 1110 1101 011 = register");
    EXPECT_EQ(linesOf(drawAt(figures.division, {10})).last(), "100100001= codeword");
}

TEST(DivisionFigure, PolynomialFormStatesTheIdentity) {
    const TraceFigures figures(traceOf("100100", "1101"), {}, {.powers = true}, BitOrder::HighFirst);
    const QStringList lines = linesOf(drawAt(figures.division, {10}));
    EXPECT_EQ(lines.first(), "x⁵+x⁴+x³+x²+1");
    EXPECT_EQ(lines[lines.size() - 2], "M(x) · x³ = Q(x) · G(x) + R(x)");
    EXPECT_EQ(lines.last(), "x⁸ + x⁵ = (x⁵ + x⁴ + x³ + x² + 1) · (x³ + x² + 1) + 1");
}

TEST(DivisionFigure, ResultsAppearColumnByColumn) {
    const TraceFigures figures(traceOf("100100", "1101"), {}, {}, BitOrder::HighFirst);
    QStringList seen;
    for (const double phase : {0.45, 0.55, 0.65, 0.75}) {
        seen.append(linesOf(drawAt(figures.division, {7, phase}), Ink::Remainder).join(""));
    }
    EXPECT_EQ(seen.join(' '), " 0 01 011");
}

TEST(DivisionFigure, Crc32IsLargeAndShowsTheWholeActiveRowInEveryLayout) {
    const QSizeF panel(1330, 280);
    const auto trace = traceOf(reference::sixtyBits, reference::crc32);
    for (const auto& [name, layout] : layoutWords.entries) {
        const TraceFigures figures(trace, {}, {layout}, BitOrder::HighFirst);
        for (std::size_t clock = 33; clock <= 92; ++clock) {
            const Drawing drawing = drawAt(figures.division, {clock}, panel);
            const std::string dividend = reference::sixtyBits + std::string(32, '0');
            ASSERT_EQ(linesOf(drawing, Ink::Remainder).first().left(32).toStdString(),
                      reference::remainder(dividend.substr(0, clock), reference::crc32))
                << name << clock;
            ASSERT_EQ(linesOf(drawing, Ink::Generator).first(), reference::crc32) << name << clock;
            const std::vector<Label> labels = marksOf<Label>(drawing);
            ASSERT_GE(std::ranges::find(labels, Ink::Remainder, &Label::ink)->font.size, 22);
        }
        EXPECT_TRUE(linesOf(drawAt(figures.division, {93}, panel))
                        .last()
                        .startsWith(QString(reference::sixtyBits) + reference::sixtyBitsRemainder));
    }
}

TEST(DivisionFigure, AWideRowStandsInFoursAndUsesMostOfItsPanel) {
    const TraceFigures figures(traceOf(reference::sixtyBits, reference::crc32), {}, {}, BitOrder::HighFirst);
    std::vector<double> places;
    for (const Label& label : marksOf<Label>(drawAt(figures.division, {92}, {1000, 280}))) {
        if (label.ink == Ink::Remainder && label.text.size() == 1) {
            places.push_back(label.anchor.x());
        }
    }
    ASSERT_EQ(places.size(), 32U);
    EXPECT_GT(places.back() - places.front(), 700);
    for (std::size_t digit = 1; digit < places.size(); ++digit) {
        EXPECT_EQ(places[digit] - places[digit - 1] > 1.2 * (places[1] - places[0]), digit % 4 == 0) << digit;
    }
}

TEST(DivisionFigure, ContinuesInColumnsWithoutLosingALine) {
    const QSizeF page(1330, 520);
    const std::string message = reference::Random(4).digits(22).replace(0, 1, "1");
    const auto figure = TraceFigures(traceOf(message, "10011"), {}, {}, BitOrder::HighFirst)
                            .divisionAt(Placement::Alone)(page);
    ASSERT_EQ(figure->size(), page);
    const Drawing drawing = figure->draw({{27}, {{}, page}});
    std::vector<double> borders{0};
    for (const Stroke& stroke : marksOf<Stroke>(drawing)) {
        if (stroke.ink == Ink::Border) {
            borders.push_back(stroke.points.first().x());
        }
    }
    borders.push_back(page.width());
    ASSERT_GT(borders.size(), 2U);

    QStringList lines;
    for (std::size_t column = 0; column + 1 < borders.size(); ++column) {
        const QRectF box(borders[column], 0, borders[column + 1] - borders[column], page.height());
        // After the quotient and the dividend, a later column says that it continues, and repeats a line.
        lines += drawing.textIn(box).remove(u' ').split(u'\n').mid(column == 0 ? 2 : 4);
    }
    QStringList expected;
    for (const reference::PaperRow& row : reference::paperRows(message + "0000", "10011", true)) {
        expected << qString(row.subtrahend) << qString(row.result + row.down);
    }
    expected.last() += "=remainder";
    EXPECT_EQ(lines.mid(0, lines.size() - 1), expected);
}

TEST(DivisionFigure, KeepsTheSpanishLayoutInColumnsOfAnyWidth) {
    const auto trace = traceOf(reference::Random(4).digits(22).replace(0, 1, "1"), "10011");
    const TraceFigures figures(trace, {}, {.chosenLayout = PaperLayout::Spanish}, BitOrder::HighFirst);
    for (int width = 900; width <= 1900; width += 100) {
        const QSizeF page(width, 520);
        const auto figure = figures.divisionAt(Placement::Alone)(page);
        const QRectF view = figure->viewAt(Moment{27}, page);
        const Drawing drawing = figure->draw({{27}, view});
        EXPECT_TRUE(isTidy(drawing, view)) << width;
        const std::vector<Label> labels = marksOf<Label>(drawing);
        EXPECT_EQ(std::ranges::count(labels, ":", &Label::text), 0) << width;
        EXPECT_GT(std::ranges::find(labels, Ink::Quotient, &Label::ink)->anchor.y(),
                  std::ranges::find(labels, Ink::Generator, &Label::ink)->anchor.y())
            << width;
        if (figure->size() == page) {
            EXPECT_GE(std::ranges::count(labels, Ink::Quotient, &Label::ink), 22) << width;
        }
    }
}

TEST(Figures, DrawOnlyWhatIsVisibleOfAMillionBits) {
    const TraceFigures figures(traceOf(reference::Random(10).digits(1'000'000), reference::crc32), {}, {},
                               BitOrder::HighFirst);
    for (const FigureMaker& maker : {figures.division, figures.circuit, figures.table}) {
        const std::size_t marks = drawAt(maker, {654'321, 0.6}, {1330, 280}).marks.size();
        EXPECT_GT(marks, 30U);
        EXPECT_LT(marks, 1000U);
    }
}

TEST(CircuitFigure, KeepsShowingAClockOnceItHasPlayed) {
    const TraceFigures figures(traceOf("100100", "1101"), {}, {}, BitOrder::HighFirst);
    for (const double phase : {0.95, 1.0}) {
        EXPECT_EQ(linesOf(drawAt(figures.circuit, {7, phase}), Ink::Remainder).first(), "011");
        EXPECT_EQ(linesOf(drawAt(figures.circuit, {7, phase})).first(), "feedback in clock 7: 1");
    }
    EXPECT_EQ(linesOf(drawAt(figures.circuit, {8, 0.01})).first(), "feedback in clock 8: 0");
}

class TidyLayout : public testing::TestWithParam<std::size_t> {
protected:
    static void expectTidy(const FigureMaker& maker, const Trace& trace, QSizeF panel) {
        const auto figure = maker(panel);
        const std::size_t clocks = trace.clockCount();
        for (const std::size_t step : {std::size_t{0}, std::size_t{1}, trace.fillClocks() + 1,
                                       (clocks + trace.fillClocks()) / 2, clocks, clocks + 1}) {
            const QRectF visible = figure->viewAt(Moment{step}, panel);
            ASSERT_TRUE(isTidy(figure->draw({{step}, visible}), visible)) << "step " << step;
        }
    }

    static std::vector<std::shared_ptr<const Trace>> traces() {
        const std::size_t degree = GetParam();
        reference::Random random(11);
        const std::string generator = degree == 32 ? reference::crc32 : random.generator(degree);
        const std::string bare = std::string(degree, '0').insert(0, 1, '1');
        return {traceOf(random.digits(6), generator), traceOf("0", bare, SerialForm::Premultiplied),
                traceOf(random.digits(60), std::string(degree + 1, '1'), SerialForm::Premultiplied),
                traceOf(random.digits(degree + 1200), generator, SerialForm::Divider, Side::Receiver)};
    }

    static bool wide() { return GetParam() > 8; }
};

TEST_P(TidyLayout, NothingOverlapsInTheDivision) {
    for (const auto& trace : traces()) {
        for (int variant = 0; variant < 12; ++variant) {
            applyLanguage(languages()[(variant + variant / 4) % 4]);
            const ViewOptions view{layoutWords.entries[variant % 4].second,
                                   variant / 4 == 0 ? ZeroRows::Shown : ZeroRows::Skipped, variant >= 8};
            SCOPED_TRACE(testing::Message() << "variant " << variant << ", clocks " << trace->clockCount());
            expectTidy(TraceFigures(trace, {}, view, BitOrder::HighFirst).division, *trace,
                       wide() ? QSizeF(1010, 200) : QSizeF(566, 410));
            expectTidy(TraceFigures(trace, {}, view, BitOrder::HighFirst).divisionAt(Placement::Alone),
                       *trace, {1330, 470});
        }
    }
}

TEST_P(TidyLayout, NothingOverlapsInTheCircuitOrTheTable) {
    for (const Language& language : languages()) {
        applyLanguage(language);
        for (const auto& trace : traces()) {
            SCOPED_TRACE(testing::Message() << language.code << ", clocks " << trace->clockCount());
            const TraceFigures figures(trace, {}, {}, BitOrder::HighFirst);
            const double split = GetParam() > 32 ? 890 : 1020;
            expectTidy(figures.circuit, *trace, wide() ? QSizeF(split, 170) : QSizeF(745, 210));
            expectTidy(figures.table, *trace, wide() ? QSizeF(1314 - split, 170) : QSizeF(745, 160));
        }
    }
}

TEST_P(TidyLayout, EveryPartOfTheNetlistIsPlacedOnceAndNoWireCrossesOne) {
    for (const auto& trace : traces()) {
        const Netlist& netlist = trace->run().circuit().netlist;
        const CircuitLayout layout = CircuitFigure(trace, {}, {745, 210}).layout();
        EXPECT_EQ(layout.parts.size(), netlist.count(PartKind::FlipFlop) + netlist.count(PartKind::Xor));
        for (const PlacedPart& part : layout.parts) {
            const QRectF inside = part.box.adjusted(1, 1, -1, -1);
            const auto overlaps = [&](const PlacedPart& other) { return other.box.intersects(inside); };
            ASSERT_EQ(std::ranges::count_if(layout.parts, overlaps), 1);
            for (const Wire& wire : layout.wires) {
                for (qsizetype point = 1; point < wire.path.size(); ++point) {
                    const QRectF line = QRectF(wire.path[point - 1], wire.path[point]).normalized();
                    ASSERT_FALSE(line.adjusted(0, 0, 0.1, 0.1).intersects(inside));
                }
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Degree, TidyLayout, testing::Values(1, 3, 16, 32, 128),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace crclab
