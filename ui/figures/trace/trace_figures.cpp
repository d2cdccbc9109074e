#include "ui/figures/trace/trace_figures.h"

#include "ui/figures/circuit/circuit_figure.h"
#include "ui/figures/division/division_columns.h"
#include "ui/figures/division/division_figure.h"
#include "ui/figures/division/multiplication_figure.h"
#include "ui/figures/table/table_figure.h"
#include "ui/render/figure/delayed_figure.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {
namespace {

/// Makes a figure of the trace. Before the division starts, `dividend` is its value at that stage.
using StagedMaker = std::function<std::unique_ptr<Figure>(QSizeF panel, std::optional<Bits> dividend)>;

FigureMaker onTimeline(const Trace& trace, const std::shared_ptr<const StagedMessage>& staged,
                       const StagedMaker& make) {
    std::vector<FigureMaker> before;
    for (std::size_t step = 0; step < timelineOf(trace).lead; ++step) {
        before.push_back([make, staged, step](QSizeF panel) {
            return make(panel,
                        staged ? std::optional(staged->dividendAfter(staged->stageAt(step))) : std::nullopt);
        });
    }
    return delayed([make](QSizeF panel) { return make(panel, std::nullopt); }, std::move(before),
                   trace.clockCount() + 1);
}

}  // namespace

DivisionStyle divisionStyleOf(const ViewOptions& view, BitOrder order) {
    return {order, view.layout(), view.zeroRows(), view.powers, view.presenting, false, view.narrow};
}

bool divisionTakesColumns(const Trace& trace, Placement placement) {
    // On a slide the received word takes some of the height.
    return placement == Placement::Slide ? trace.side() == Side::Receiver : placement != Placement::Page;
}

Timeline timelineOf(const Trace& trace) {
    const bool staged = trace.model() && trace.side() == Side::Sender;
    const std::size_t lead = staged ? StagedMessage::stepsBefore : 0;
    return {lead + trace.clockCount() + 1 + (staged ? StagedMessage::stepsAfter : 0), lead,
            trace.clockCount(), trace.fillClocks()};
}

std::optional<double> digitSizeWhenWhole(const Trace& trace, const ViewOptions& view, BitOrder order,
                                         QSizeF panel) {
    // No panel holds more rows, and laying out a million would slow down typing.
    constexpr std::size_t maxRows = 512;
    if (trace.division().rowCount() > maxRows) {
        return std::nullopt;
    }
    const DivisionStyle style = divisionStyleOf(view, order);
    if (trace.multiplies()) {
        return isWide(trace.degree()) ? std::nullopt : digitSizeOfWholeMultiplication(trace, style, panel);
    }
    const DivisionLayout layout(trace, style, panel);
    const bool whole =
        layout.size().width() <= panel.width() + 1 && layout.size().height() <= panel.height() + 1;
    return whole ? std::optional(layout.digitFont().size) : std::nullopt;
}

TraceFigures::TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips,
                           const ViewOptions& view, BitOrder order,
                           const std::shared_ptr<const StagedMessage>& staged)
    : trace_(trace) {
    const Bits marks = concatenate(flips, Bits(trace->appendedZeros()));
    const DivisionStyle style = divisionStyleOf(view, order);
    division = onTimeline(*trace, staged, [trace, marks, style](QSizeF panel, std::optional<Bits> dividend) {
        return std::make_unique<DivisionFigure>(trace, marks, style, panel, std::move(dividend));
    });
    divisionInColumns_ =
        onTimeline(*trace, staged, [trace, marks, style](QSizeF panel, std::optional<Bits> dividend) {
            return makeDivisionInColumns(trace, marks, style, panel, std::move(dividend));
        });
    if (trace->multiplies()) {
        division = multiplicationFigure(trace, style);
        divisionInColumns_ = division;
    }
    division = mirrored(division, isLowFirst(order));
    divisionInColumns_ = mirrored(divisionInColumns_, isLowFirst(order));

    const bool editable = trace->side() == Side::Sender && !trace->model();
    circuit = onTimeline(
        *trace, staged,
        [trace, marks, editable, secret = view.predict](QSizeF panel, const std::optional<Bits>& dividend) {
            CircuitOptions options{.secret = secret, .editable = editable};
            if (dividend) {
                options.unstagedInput = dividend->slice(0, trace->clockCount());
            }
            return std::make_unique<CircuitFigure>(trace, marks, panel, std::move(options));
        });
    circuit = mirrored(circuit, isLowFirst(order) != view.mirroredCircuit);
    table = onTimeline(*trace, staged,
                       [trace, marks, order](QSizeF panel, const std::optional<Bits>& /*dividend*/) {
                           return makeTableFigure(trace, marks, panel, order);
                       });
    rowTable = onTimeline(*trace, staged,
                          [trace, marks, order](QSizeF panel, const std::optional<Bits>& /*dividend*/) {
                              return makeRowTable(trace, marks, panel, order);
                          });
}

}  // namespace crclab
