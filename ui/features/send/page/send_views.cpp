#include "ui/features/send/model/send_tr.h"
#include "ui/features/send/page/send_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/figures/word/stage_figure.h"

namespace crclab {

namespace {

SourceResult sendSource(const SceneValues& values, TraceSheet sheet) {
    constexpr double belowStages = 3;
    if (values.model()) {
        sheet.plan.strip = {SendTr::tr("Stages"), stageFigure(values.stagedMessage()),
                            stageFigureHeight + belowStages};
    }
    return asPage(sheet.source, sheet.plan);
}

SourceResult stagesSource(const SceneValues& values, const TraceSheet& sheet) {
    if (!values.model()) {
        //: %2 is another option or argument, such as --view chart
        return SendTr::tr("The option %1 needs %2.").arg("--view stages", "--model");
    }
    ExportSource source = asFigure(sheet.source, stageFigure(values.stagedMessage()), sheet.narration);
    source.plan.columns.front().cards.front() = *sheet.plan.closeUp;
    return source;
}

}  // namespace

std::vector<View> SendPage::views() {
    return traceViews(
        Side::Sender,
        {ViewId("send"), wholePageTitle, movingFormatsAnd(), fromTraceSheet(Side::Sender, sendSource)},
        {stagesViewId, [] { return SendTr::tr("Stages"); }, movingFormatsAnd(),
         fromTraceSheet(Side::Sender, stagesSource)});
}

}  // namespace crclab
