#include "ui/figures/trace_figures.h"

#include "ui/figures/circuit_figure.h"
#include "ui/figures/delayed_figure.h"
#include "ui/figures/division_figure.h"
#include "ui/figures/table_figure.h"
#include "ui/scene/staged_message.h"

namespace crclab {

Timeline timelineOf(const Trace& trace) {
    const bool staged = trace.model() && trace.side() == Side::Sender;
    const std::size_t lead = staged ? StagedMessage::stepsBefore : 0;
    return {lead + trace.clockCount() + 1 + (staged ? StagedMessage::stepsAfter : 0), lead,
            trace.clockCount(), trace.fillClocks()};
}

TraceFigures::TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips,
                           const ViewOptions& view) {
    const Bits marks = concatenate(flips, Bits(trace->division().dividend().size() - trace->word().size()));
    const DivisionStyle style{view.layout(), view.zeroRows(), view.powers, view.presenting};
    const auto onTimeline = [&trace](const FigureMaker& maker) {
        return delayed(maker, timelineOf(*trace).lead, trace->clockCount() + 1);
    };
    division = onTimeline([trace, marks, style](QSizeF panel) {
        return std::make_unique<DivisionFigure>(trace, marks, style, panel);
    });
    circuit = onTimeline([trace, marks, secret = view.predict](QSizeF panel) {
        return std::make_unique<CircuitFigure>(trace, marks, panel, secret);
    });
    table = onTimeline([trace, marks](QSizeF panel) { return makeTableFigure(trace, marks, panel); });
    rowTable = onTimeline([trace, marks](QSizeF panel) { return makeRowTable(trace, marks, panel); });
}

}  // namespace crclab
