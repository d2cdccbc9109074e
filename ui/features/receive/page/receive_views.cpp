#include "ui/features/receive/figures/word_figure.h"
#include "ui/features/receive/page/receive_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/narration.h"

namespace crclab {

namespace {

FigureMaker receivedWordFigure(const std::shared_ptr<const Arrival>& arrival, BitOrder order) {
    return wordFigure({arrival, &arrival->reception}, arrival->trace->checkBits(), order);
}

MadeSubject receiveSubject(const SceneValues& values, TraceSheet sheet) {
    constexpr double belowWord = 3;
    constexpr std::size_t mostTerms = 16;
    const std::shared_ptr<const Arrival> arrival = values.arrival();
    sheet.plan.strip = {Tr::tr("Received word"), receivedWordFigure(arrival, values.order()),
                        WordFigure::height + belowWord};
    if (const Bits& flips = arrival->reception.error; !flips.isZero()) {
        sheet.plan.facts.append("E(x) = " + polynomialText(flips, values.order(), mostTerms));
    }

    return asPage(sheet.subject, sheet.plan);
}

MadeSubject wordSubject(const SceneValues& values, const TraceSheet& sheet) {
    return asFigure(sheet.subject, receivedWordFigure(values.arrival(), values.order()), sheet.narration);
}

}  // namespace

std::vector<View> ReceivePage::views() {
    return traceViews(Side::Receiver,
                      {ViewId("receive"), wholePageTitle, movingFormatsAnd(),
                       fromTraceSheet(Side::Receiver, receiveSubject)},
                      {wordViewId, [] { return Tr::tr("Received word"); }, movingFormatsAnd(),
                       fromTraceSheet(Side::Receiver, wordSubject)});
}

}  // namespace crclab
