#include "ui/figures/trace/trace_views.h"

#include "ui/figures/trace/trace_figures.h"
#include "ui/figures/trace/trace_writers.h"
#include "ui/figures/word/stage_figure.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/narration.h"
#include "ui/model/text/verdict_text.h"
#include "ui/render/export/hardware.h"
#include "ui/render/playback/pacing.h"

namespace crclab {
namespace {

Narration endingInVerdict(const Narration& narration,
                          const std::shared_ptr<const ReceiverState>& receiverState, BitOrder order) {
    return [narration, receiverState, order](std::size_t step) {
        if (step <= receiverState->trace->clockCount()) {
            return narration(step);
        }
        if (receiverState->verdict == Verdict::Intact) {
            return narrateUntouched(*receiverState->trace);
        }
        return Tr::tr("%1: %2").arg(
            titleOf(receiverState->verdict),
            receiverState->diagnosis ? reasonFor(*receiverState->diagnosis, order) : narration(step));
    };
}

void dropTable(SheetPlan& plan, bool wide) {
    if (wide) {
        plan.columns.pop_back();
        plan.columns.back().share = 1;
    } else {
        plan.columns.back().cards.pop_back();
        plan.columns.back().cards.back().share = 1;
    }
}

}  // namespace

TraceSheet::TraceSheet(const SceneValues& values, Side side, ExportSource base) : source(std::move(base)) {
    constexpr std::size_t maxClockColumns = 32;
    const bool receiver = side == Side::Receiver;
    const std::shared_ptr<const Trace> trace = receiver ? values.receiverState()->trace : values.sending();
    const std::shared_ptr<const StagedMessage> staged = receiver ? nullptr : values.stagedMessage();
    ViewOptions view = values.view();
    view.presenting = false;
    view.predict = false;
    const TraceFigures figures(trace, receiver ? values.receiverState()->reception.error : Bits(), view,
                               values.order(), staged);
    source.trace = trace;
    source.timeline = timelineOf(*trace);
    source.hasLongRows = isWide(trace->degree());
    addTraceWriters(source, divisionStyleOf(view, values.order()));
    const StepSize size =
        stepSizeFor(source.timeline, trace.get(), view.stepSize, values.scene().slide.range);
    narration = [trace, staged, size, view, order = values.order()](std::size_t step) {
        if (staged && staged->stageAt(step) != ModelStage::Division) {
            return narrateStage(*staged, staged->stageAt(step), order);
        }
        return narrate(*trace, step - timelineOf(*trace).lead, view, order, size);
    };

    if (receiver) {
        narration = endingInVerdict(narration, values.receiverState(), values.order());
    }

    // The numbers are fractions: a card's of its column, and a column's of the page.
    const bool wide = source.hasLongRows;
    division = {nameOfWorking(*trace), figures.division, wide ? 0.56 : 1};
    circuit = {Tr::tr("Circuit"), figures.circuit, wide ? 0.44 : 0.53};
    table = {Tr::tr("Clock table"), trace->clockCount() > maxClockColumns ? figures.rowTable : figures.table,
             wide ? 1 : 0.47};
    plan = {.facts = inputFacts(values, receiver && values.scene().word), .narration = narration};
    if (wide) {
        plan.columns = {{{division, circuit}, 0.77}, {{table}, 0.23}};
    } else if (!source.place.isEmpty() && divisionTakesColumns(*trace, Placement::Slide)) {
        plan.columns = {{{{division.title, figures.divisionAt(Placement::Slide)}}, shareOfTwoColumns},
                        {{circuit, table}, 1 - shareOfTwoColumns}};
    } else {
        plan.columns = {{{division}, 0.45}, {{circuit, table}, 0.55}};
    }
    if (!view.clockTable) {
        dropTable(plan, wide);
    }
    if (staged) {
        //: Title: the steps that a standard CRC adds around the division
        plan.closeUp = {Tr::tr("Stages"), largeStageFigure(staged)};
        plan.isCloseUp = [staged](std::size_t step) { return staged->stageAt(step) != ModelStage::Division; };
    }
    animatedDivision =
        figures.divisionAt(view.maximized == divisionViewId ? Placement::Alone : Placement::Page);
}

View::Maker fromTraceSheet(Side side, std::function<SourceResult(const SceneValues&, TraceSheet)> make) {
    return [side, make = std::move(make)](const SceneValues& values, ExportSource source) -> SourceResult {
        if (const auto error = inputError(values, side)) {
            return *error;
        }
        return make(values, TraceSheet(values, side, std::move(source)));
    };
}

std::vector<View> traceViews(Side side, View page, View strip) {
    const auto figureOf = [side](SheetPlan::Card TraceSheet::* card) {
        return fromTraceSheet(side, [card](const SceneValues& /*values*/, const TraceSheet& sheet) {
            ExportSource titled = sheet.source;
            titled.title = (sheet.*card).title;
            ExportSource source = asFigure(std::move(titled), (sheet.*card).maker, sheet.narration);
            if (card == &TraceSheet::division) {
                source.plan.columns.front().cards.front().maker = sheet.animatedDivision;
            }
            return source;
        });
    };
    View division(
        divisionViewId, [] { return Tr::tr("Long division"); },
        movingFormatsAnd({ExportFormat::Text, ExportFormat::Latex}), figureOf(&TraceSheet::division));
    View circuit(
        circuitViewId, [] { return Tr::tr("Circuit"); }, circuitFormats(),
        fromTraceSheet(side, [](const SceneValues& values, TraceSheet sheet) {
            const Trace& trace = *sheet.source.trace;
            sheet.source.hardware = {HardwareModule::serial(trace.division().generator(), values.view().form,
                                                            trace.model(), trace.preset()),
                                     trace.message()};
            if (trace.multiplies()) {
                declineHardware(sheet.source, productHardwareError());
            }
            ExportSource source = asFigure(sheet.source, sheet.circuit.maker, sheet.narration);
            source.plan.facts = sheet.plan.facts;
            return source;
        }));
    circuit.defaultMessage = {.zeros = 1, .atStart = true};
    View table(
        tableViewId, [] { return Tr::tr("Clock table"); }, movingFormatsAnd({ExportFormat::Csv}),
        figureOf(&TraceSheet::table));
    division.isPanel = circuit.isPanel = table.isPanel = true;
    return {std::move(page), division, circuit, table, std::move(strip)};
}

}  // namespace crclab
