#include "ui/features/send/page/send_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/figures/word/stage_figure.h"
#include "ui/model/language/tr.h"

namespace crclab {

namespace {

MadeSubject sendSubject(const SceneValues& values, TraceSheet sheet) {
    constexpr double belowStages = 3;
    if (values.model()) {
        sheet.plan.strip = {Tr::tr("Stages"), stageFigure(values.stagedMessage()),
                            stageFigureHeight + belowStages};
    }
    return asPage(sheet.subject, sheet.plan);
}

MadeSubject stagesSubject(const SceneValues& values, const TraceSheet& sheet) {
    if (!values.model()) {
        return Tr::tr("The option %1 needs %2.").arg("--view stages", "--model");
    }
    Subject subject = asFigure(sheet.subject, stageFigure(values.stagedMessage()), sheet.narration);
    subject.plan.columns.front().cards.front() = *sheet.plan.closeUp;
    return subject;
}

}  // namespace

std::vector<View> SendPage::views() {
    return traceViews(
        Side::Sender,
        {ViewId("send"), wholePageTitle, movingFormatsAnd(), fromTraceSheet(Side::Sender, sendSubject)},
        {stagesViewId, [] { return Tr::tr("Stages"); }, movingFormatsAnd(),
         fromTraceSheet(Side::Sender, stagesSubject)});
}

}  // namespace crclab
