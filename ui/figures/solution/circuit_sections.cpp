#include "ui/figures/solution/circuit_sections.h"

#include "core/notation/write.h"
#include "ui/figures/solution/report_values.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/narration.h"

namespace crclab {
namespace {

std::shared_ptr<const Trace> traceOfSide(const SceneValues& values, Side side) {
    return side == Side::Sender ? values.sending() : values.receiverState()->trace;
}

QString howItWorks(SerialForm form) {
    switch (form) {
    case SerialForm::Divider:
        return Tr::tr(
            "The dividend enters one bit a clock. The bit that leaves the register is the quotient bit: it "
            "goes back to a gate for each lower term of G(x), and so subtracts the generator when it is 1.");
    case SerialForm::Premultiplied:
        return Tr::tr(
            "In this premultiplied form, each bit of the message is XORed with the bit that leaves the "
            "register, and the result goes back to the gates. No zeros need to be clocked in.");
    case SerialForm::Multiplier:
        break;
    }
    return Tr::tr(
        "There is no feedback. Each bit of the message goes to every gate, and the product comes out one bit "
        "a clock.");
}

}  // namespace

void explainCircuit(Report& report, const SceneValues& values, Side side) {
    constexpr double scale = 0.82;  // leaves an exponent 8 points high
    const std::shared_ptr<const Trace> trace = traceOfSide(values, side);
    const Netlist& netlist = trace->run().circuit().netlist;
    const TraceFigures figures(trace, {}, values.view(), values.order());
    const std::unique_ptr<Figure> figure = figures.circuit({Report::textWidth / scale, 150});
    const QSizeF size = figure->size();
    const double maxHeight = pointsOf(PaperSize::Letter).height() - 4 * Report::margin;
    const bool fits = size.height() * scale <= maxHeight;
    report.addText(
        {Tr::tr("The circuit is a shift register of %n flip-flop(s).", nullptr, pluralCount(trace->degree())),
         Tr::tr("It has %n XOR gate(s).", nullptr, pluralCount(netlist.count(PartKind::Xor))),
         howItWorks(trace->form()),
         fits ? Tr::tr("The picture shows it before the first clock.")
              : Tr::tr("It is too long to draw on one page.")});
    if (!fits) {
        return;
    }
    report.blocks.emplace_back(Report::Picture{figure->draw({{timelineOf(*trace).lead}, {{}, size}}), size,
                                               std::min(scale, Report::textWidth / size.width()),
                                               Tr::tr("Circuit")});
}

void explainClocks(Report& report, const SceneValues& values, Side side) {
    constexpr std::size_t maxFlipFlopColumns = 8;
    const std::shared_ptr<const Trace> trace = traceOfSide(values, side);
    const BitOrder order = values.order();
    const std::size_t degree = trace->degree();
    const bool byFlipFlop = degree <= maxFlipFlopColumns;
    report.addText(
        {Tr::tr(
             "Each row has the bit that enters, the register after that clock, and the bit that comes out."),
         trace->fillClocks() > 0 && !trace->startsLoaded()
             ? Tr::tr("It takes %n clock(s) to fill the register; after that, each clock is one row of the "
                      "division.",
                      nullptr, pluralCount(trace->fillClocks()))
             : QString()});

    //: Column headings: the clock's number, and the input bit
    Report::Table table{{Tr::tr("Clock"), Tr::tr("In")}};
    for (std::size_t column = 0; column < degree && byFlipFlop; ++column) {
        table.header << u'r' + qString(writeSubscript(isLowFirst(order) ? column : degree - 1 - column));
    }
    //: Column heading: the output bit
    table.header << (byFlipFlop ? QStringList() : QStringList{Tr::tr("Register")}) << Tr::tr("Out");
    const auto addRow = [&](std::size_t clock, const QString& input, const Bits& contents,
                            const QString& output) {
        std::vector<Report::Line>& row =
            table.rows.emplace_back(std::vector{numberCell(clock), {{input, Face::Mono, Ink::Message}}});
        const Bits written = asWritten(contents, order);
        for (std::size_t column = 0; column < degree && byFlipFlop; ++column) {
            row.push_back({{digitText(written[column]), Face::Mono}});
        }
        if (!byFlipFlop) {
            row.push_back(bitsCell(contents, order, Ink::Text));
        }
        row.push_back({{output, Face::Mono, Ink::Quotient}});
    };
    addRow(0, QStringLiteral("–"), trace->run().registerAfter(0), QStringLiteral("–"));
    const ShownRows shown(trace->clockCount());
    for (std::size_t index = 0; index < trace->clockCount(); index = shown.after(index)) {
        if (shown.hasGap() && index == shown.gapEnd) {
            table.rows.push_back(
                {{{Tr::tr("Clocks %1 to %2 are left out.").arg(shown.gapStart + 1).arg(shown.gapEnd)}}});
        }
        const ClockRecord record = trace->run().records(index + 1, 1).front();
        addRow(index + 1, digitText(record.input), record.contents, digitText(record.output));
    }
    report.blocks.emplace_back(std::move(table));

    const Bits last = trace->run().registerAfter(trace->clockCount());
    if (trace->multiplies()) {
        report.addText({Tr::tr("The bits that come out are the codeword, from its highest power down.")});
    } else {
        report.addText(
            {last == trace->division().remainder()
                 ? Tr::tr("After the last clock the register holds the remainder of the long division.")
                 : Tr::tr("The register XOR the received check bits is the remainder of the long division."),
             trace->freeRun() ? describe(*trace->freeRun()) : QString()});
    }
}

}  // namespace crclab
