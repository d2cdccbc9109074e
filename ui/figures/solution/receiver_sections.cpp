#include "ui/figures/solution/receiver_sections.h"

#include "ui/figures/solution/report_values.h"
#include "ui/figures/solution/report_working.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

void explainChannel(Report& report, const Reception& reception, BitOrder order) {
    const bool flips = !reception.error.isZero();
    if (!flips && reception.insertedZeros == 0) {
        if (!reception.fromSender) {
            NamedValues(order).bits(Tr::tr("Received word"), reception.received, Ink::Message).addTo(report);
        }
        return;
    }
    report.addText(
        {reception.insertedZeros > 0 ? Tr::tr("The channel puts %n zero(s) before the word.", nullptr,
                                              pluralCount(reception.insertedZeros))
                                     : QString(),
         flips ? Tr::tr("The channel flips %n bit(s).", nullptr, pluralCount(reception.error.weight()))
               : QString(),
         flips ? Tr::tr("The error polynomial E(x) has a term for each flip, and is added to the word.")
               : QString()});
    NamedValues list(order);
    //: The word before the channel changed it
    list.bits(Tr::tr("Before"),
              reception.original.lowest(reception.original.size() - reception.insertedZeros), Ink::Message)
        .bits(Tr::tr("Received word"), reception.received, Ink::Message, reception.error);
    if (flips) {
        list.polynomial("E(x)", reception.error);
    }
    list.addTo(report);
}

QString howItChecks(const Trace& receiver) {
    if (receiver.model()) {
        return Tr::tr(
            "The receiver treats the whole word as the sender treated the message: it appends the zeros, "
            "applies the initial value, and divides.");
    }
    return receiver.preset().empty()
               ? Tr::tr("The receiver divides the whole word by the same generator, and appends nothing.")
               : Tr::tr(
                     "The receiver’s register starts like the sender’s. It divides the whole word, and "
                     "appends nothing.");
}

QString whyZerosMatter(const ReceiverState& state) {
    if (state.reception.insertedZeros == 0 || !state.reception.fromSender) {
        return {};
    }
    return state.fromCodeword
               ? Tr::tr("Zeros before the word pass through an empty register without a trace.")
               : Tr::tr("The register does not start empty, so zeros before the word change it.");
}

}  // namespace

void explainReception(Report& report, const SceneValues& values) {
    const ReceiverState& state = *values.receiverState();
    const Trace& receiver = *state.trace;
    const BitOrder order = values.order();
    explainChannel(report, state.reception, order);
    report.addText({howItChecks(receiver)});
    addWorking(report, receiver, state.reception.error, divisionStyleOf(values.view(), order));

    NamedValues(order)
        .bits(Tr::tr("Remainder"), receiver.division().remainder(),
              receiver.rejects() ? Ink::Error : Ink::Remainder)
        .addTo(report);

    const Verdict verdict = state.verdict == Verdict::Intact ? Verdict::Accepted : state.verdict;
    QStringList sentences{detailOf(verdict, receiver, order), whyZerosMatter(state)};
    if (state.diagnosis) {
        sentences << reasonFor(*state.diagnosis, order);
        if (!receiver.model() && !state.diagnosis->isMissed()) {
            sentences << consequenceOf(*state.diagnosis, receiver, order);
        }
    } else if (receiver.model() && !state.reception.fromSender) {
        sentences << crcFinding(receiver, values.scene().word->isBytes());
    }
    //: Makes a sentence of a verdict, such as "Error detected"
    report.addText(sentences, Tr::tr("%1.").arg(titleOf(verdict)));
}

QString receiverConclusion(const SceneValues& values) {
    constexpr std::size_t maxTerms = 8;
    const ReceiverState& state = *values.receiverState();
    const bool rejected = state.trace->rejects();
    if (state.verdict == Verdict::Intact) {
        return Tr::tr("If it arrives unchanged, the receiver accepts it.");
    }
    if (state.diagnosis && state.reception.insertedZeros == 0) {
        return (rejected ? Tr::tr("The error E(x) = %1 is detected, and the word is rejected.")
                         : Tr::tr("The error E(x) = %1 goes undetected, and a wrong message is accepted."))
            .arg(noBreakPolynomial(state.reception.error, values.order(), maxTerms));
    }
    return (rejected ? Tr::tr("The received word %1 has an error, and is rejected.")
                     : Tr::tr("No error is detected in the received word %1, so it is accepted."))
        .arg(digitsText(state.reception.received, values.order(), 48));
}

}  // namespace crclab
