#include "ui/features/receive/figures/word_figure.h"
#include "ui/features/receive/model/frame_notes.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/features/receive/page/receive_page.h"
#include "ui/figures/table/notes_figure.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/figures/word/frame_figure.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"
#include "ui/render/figure/delayed_figure.h"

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

SourceResult frameSource(const SceneValues& values, ExportSource source) {
    if (const auto error = inputError(values, Side::Receiver)) {
        return *error;
    }
    const std::optional<ByteFrame> frame = ByteFrame::of(values);
    if (!frame) {
        return ReceiveTr::tr(
            "A frame in bytes needs a standard CRC, with both the data and the CRC in whole bytes.");
    }
    const ReceiverState& state = *frame->receiver;
    const std::size_t damaged = state.reception.error.isZero() ? 0 : state.reception.error.nextOne(0) / 8;
    return asPage(
        std::move(source),
        {.facts = {inputFacts(values, false).last()},
         .columns = {{{{ReceiveTr::tr("The frame"), frozen(frameFigure(*frame, damaged), {})}}, 0.6},
                     {{{ReceiveTr::tr("The receiver’s check"), notesFigure(notesOnFrame(*frame))}}, 0.4}},
         .narration = [verdict = titleOf(state.verdict)](std::size_t /*step*/) { return QString(verdict); }});
}

}  // namespace

std::vector<View> ReceivePage::views() {
    std::vector<View> all = traceViews(Side::Receiver,
                                       {ViewId("receive"), wholePageTitle, movingFormatsAnd(),
                                        fromTraceSheet(Side::Receiver, receiveSource)},
                                       {wordViewId, [] { return ReceiveTr::tr("Received word"); },
                                        movingFormatsAnd(), fromTraceSheet(Side::Receiver, wordSource)});
    all.emplace_back(
        FrameBoard::viewId, [] { return ReceiveTr::tr("The frame in bytes"); }, stillFormatsAnd({}),
        frameSource);
    return all;
}

}  // namespace crclab
