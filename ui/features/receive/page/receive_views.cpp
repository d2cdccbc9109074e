#include "ui/features/receive/figures/word_figure.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/features/receive/page/receive_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

FigureMaker receivedWordFigure(const std::shared_ptr<const ReceiverState>& receiverState, BitOrder order) {
    return wordFigure({receiverState, &receiverState->reception}, receiverState->trace->checkBits(), order);
}

SourceResult receiveSource(const SceneValues& values, TraceSheet sheet) {
    constexpr double belowWord = 3;
    constexpr std::size_t maxTerms = 16;
    const std::shared_ptr<const ReceiverState> receiverState = values.receiverState();
    sheet.plan.strip = {ReceiveTr::tr("Received word"), receivedWordFigure(receiverState, values.order()),
                        WordFigure::height + belowWord};
    if (const Bits& flips = receiverState->reception.error; !flips.isZero()) {
        sheet.plan.facts.append("E(x) = " + polynomialText(flips, values.order(), maxTerms));
    }

    return asPage(sheet.source, sheet.plan);
}

SourceResult wordSource(const SceneValues& values, const TraceSheet& sheet) {
    return asFigure(sheet.source, receivedWordFigure(values.receiverState(), values.order()),
                    sheet.narration);
}

}  // namespace

std::vector<View> ReceivePage::views() {
    return traceViews(Side::Receiver,
                      {ViewId("receive"), wholePageTitle, movingFormatsAnd(),
                       fromTraceSheet(Side::Receiver, receiveSource)},
                      {wordViewId, [] { return ReceiveTr::tr("Received word"); }, movingFormatsAnd(),
                       fromTraceSheet(Side::Receiver, wordSource)});
}

}  // namespace crclab
