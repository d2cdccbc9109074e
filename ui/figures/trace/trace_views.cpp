#include "ui/figures/trace/trace_views.h"

#include "ui/figures/circuit/circuit_layout.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/figures/word/stage_figure.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/narration.h"
#include "ui/model/text/verdict_text.h"
#include "ui/render/playback/pacing.h"

namespace crclab {
namespace {

Narration endingInVerdict(const Narration& narration, const std::shared_ptr<const Arrival>& arrival,
                          BitOrder order) {
    return [narration, arrival, order](std::size_t step) {
        if (step <= arrival->trace->clockCount()) {
            return narration(step);
        }
        if (arrival->verdict == Verdict::Intact) {
            return narrateUntouched(*arrival->trace);
        }
        return Tr::tr("%1: %2").arg(titleOf(arrival->verdict), arrival->diagnosis
                                                                   ? reasonFor(*arrival->diagnosis, order)
                                                                   : narration(step));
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

TraceSheet::TraceSheet(const SceneValues& values, Side side, Subject base) : subject(std::move(base)) {
    constexpr std::size_t mostClockColumns = 32;
    const bool receiver = side == Side::Receiver;
    const std::shared_ptr<const Trace> trace = receiver ? values.arrival()->trace : values.sending();
    const std::shared_ptr<const StagedMessage> staged = receiver ? nullptr : values.stagedMessage();
    const TraceFigures figures(trace, receiver ? values.arrival()->reception.error : Bits(), subject.view,
                               values.order(), staged);
    subject.trace = trace;
    subject.timeline = timelineOf(*trace);
    const StepSize size =
        stepSizeFor(subject.timeline, trace.get(), subject.view.stepSize, values.scene().staging.range);
    narration = [trace, staged, size, view = subject.view, order = values.order()](std::size_t step) {
        if (staged && staged->stageAt(step) != ModelStage::Division) {
            return narrateStage(*staged, staged->stageAt(step), order);
        }
        return narrate(*trace, step - timelineOf(*trace).lead, view, order, size);
    };

    if (receiver) {
        narration = endingInVerdict(narration, values.arrival(), values.order());
    }

    // The numbers are fractions: a card's of its column, and a column's of the page.
    const bool wide = isWide(trace->degree());
    division = {nameOfWorking(*trace), figures.division, wide ? 0.56 : 1};
    circuit = {Tr::tr("Circuit"), figures.circuit, wide ? 0.44 : 0.53};
    table = {Tr::tr("Clock table"), trace->clockCount() > mostClockColumns ? figures.rowTable : figures.table,
             wide ? 1 : 0.47};
    plan = {.facts = inputFacts(values, receiver && values.scene().word), .narration = narration};
    if (wide) {
        plan.columns = {{{division, circuit}, 0.77}, {{table}, 0.23}};
    } else if (!subject.place.isEmpty() && receiver) {
        // On a slide the received word takes some of the height, so the division may continue in a second
        // column.
        plan.columns = {{{{division.title, figures.divisionInColumns}}, shareOfTwoColumns},
                        {{circuit, table}, 1 - shareOfTwoColumns}};
    } else {
        plan.columns = {{{division}, 0.45}, {{circuit, table}, 0.55}};
    }
    if (!subject.view.clockTable) {
        dropTable(plan, wide);
    }
    if (staged) {
        plan.closeUp = {Tr::tr("Stages"), largeStageFigure(staged)};
        plan.isCloseUp = [staged](std::size_t step) { return staged->stageAt(step) != ModelStage::Division; };
    }
    divisionInColumns = figures.divisionInColumns;
}

View::Maker fromTraceSheet(Side side, std::function<MadeSubject(const SceneValues&, TraceSheet)> make) {
    return [side, make = std::move(make)](const SceneValues& values, Subject subject) -> MadeSubject {
        if (const auto fault = faultOfInputs(values, side)) {
            return *fault;
        }
        return make(values, TraceSheet(values, side, std::move(subject)));
    };
}

std::vector<View> traceViews(Side side, View page, View strip) {
    const auto figureOf = [side](SheetPlan::Card TraceSheet::* card) {
        return fromTraceSheet(side, [card](const SceneValues& /*values*/, const TraceSheet& sheet) {
            Subject titled = sheet.subject;
            titled.title = (sheet.*card).title;
            Subject subject = asFigure(std::move(titled), (sheet.*card).maker, sheet.narration);
            if (card == &TraceSheet::division && subject.view.solo == Solo::Division) {
                subject.plan.columns.front().cards.front().maker = sheet.divisionInColumns;
            }
            return subject;
        });
    };
    const View division(
        divisionViewId, [] { return Tr::tr("Long division"); },
        movingFormatsAnd({ExportFormat::Text, ExportFormat::Latex}), figureOf(&TraceSheet::division));
    View circuit(
        circuitViewId, [] { return Tr::tr("Circuit"); }, circuitFormats(),
        fromTraceSheet(side, [](const SceneValues& /*values*/, TraceSheet sheet) {
            const Trace& trace = *sheet.subject.trace;
            sheet.subject.hardware =
                HardwareModule::serial(trace.division().generator(), sheet.subject.view.form, trace.model());
            sheet.subject.message = trace.message();
            if (trace.multiplies() || !trace.preset().empty()) {
                std::erase_if(sheet.subject.formats,
                              isHardware);  // an HDL module cannot multiply or use a preset
            }
            Subject subject = asFigure(sheet.subject, sheet.circuit.maker, sheet.narration);
            subject.plan.facts = sheet.plan.facts;
            return subject;
        }));
    circuit.standIn = {.zeros = 1, .atStart = true};
    const View table(
        tableViewId, [] { return Tr::tr("Clock table"); }, movingFormatsAnd({ExportFormat::Csv}),
        figureOf(&TraceSheet::table));
    return {std::move(page), division, circuit, table, std::move(strip)};
}

}  // namespace crclab
