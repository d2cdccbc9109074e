#include "ui/figures/solution/receiver_sections.h"

#include "ui/figures/solution/report_values.h"
#include "ui/figures/solution/report_working.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

/// Where the flips are, unless they are too many to list.
QString placesOfFlips(const Bits& error, BitOrder order) {
    constexpr std::size_t maxListed = 8;
    const Bits written = asWritten(error, order);
    QStringList places;
    for (std::size_t index = written.nextOne(0); index < written.size() && error.weight() <= maxListed;
         index = written.nextOne(index + 1)) {
        places.append(QString::number(index + 1));
    }
    if (places.isEmpty()) {
        return {};
    }
    return (places.size() == 1
                ? Tr::tr("Counted from the left, it is at position %1.")
                : /*: %1 is a list of numbers */ Tr::tr("Counted from the left, they are at positions %1."))
        .arg(activeLocale().createSeparatedList(places));
}

void explainChannel(Report& report, const ReceiverState& state, BitOrder order) {
    const Reception& reception = state.reception;
    const std::size_t zeros = reception.insertedZeros;
    const bool flips = !reception.error.isZero();
    QStringList sentences;
    if (zeros > 0) {
        sentences << Tr::tr("The channel puts %n zero(s) before the word.", nullptr, pluralCount(zeros));
    }
    if (flips) {
        sentences
            << Tr::tr("The channel flips %n bit(s).", nullptr, pluralCount(reception.error.weight()))
            << placesOfFlips(reception.error, order)
            << Tr::tr(
                   "The error polynomial E(x) has the power of each flipped bit, and is added to the word.");
    }
    const std::size_t checkBits = state.trace->checkBits();
    NamedValues list(order);
    if (!sentences.isEmpty()) {
        report.addText(sentences);
        //: The word before the channel changed it
        list.word(reception.fromSender ? Tr::tr("Sent word") : Tr::tr("Before"),
                  reception.original.lowest(reception.original.size() - zeros), checkBits, Ink::Remainder);
    }
    list.word(Tr::tr("Received word"), reception.received, checkBits, Ink::Remainder, reception.error);
    if (flips) {
        list.polynomial("E(x)", reception.error);
    }
    list.addTo(report);
}

QString whyItIsCaughtOrMissed(const Diagnosis& diagnosis, const Trace& receiver, BitOrder order) {
    const bool single = diagnosis.weight == 1 && !diagnosis.isMissed() && !diagnosis.guarantees.empty();
    return paragraphOf(
        {Tr::tr("Division is linear, so an error changes the remainder by E(x) mod G(x), "
                "whatever the message. It goes undetected exactly when G(x) divides E(x)."),
         single ? Tr::tr("Here E(x) is a single term, and every non-zero multiple of G(x) has at least "
                         "two, so one flipped bit is always caught.")
                : reasonFor(diagnosis, order),
         receiver.model() || diagnosis.isMissed() ? QString()
                                                  : Tr::tr("The remainder above is E(x) mod G(x) = %1.")
                                                        .arg(polynomialText(diagnosis.remainder, order))});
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
    constexpr std::size_t maxQuotedBits = 32;  // in the verdict
    const ReceiverState& state = *values.receiverState();
    const Trace& receiver = *state.trace;
    const BitOrder order = values.order();
    explainChannel(report, state, order);
    report.addText({howItChecks(receiver)});
    addWorking(report, receiver, state.reception.error, divisionStyleOf(values.view(), order));

    const Verdict verdict = state.verdict == Verdict::Intact ? Verdict::Accepted : state.verdict;
    const bool isFrame = receiver.model() && !state.reception.fromSender;
    //: Makes a sentence of a verdict, such as "Error detected"
    report.addText({detailOf(verdict, receiver, order), whyZerosMatter(state),
                    isFrame ? crcFinding(receiver, values.scene().word->isBytes()) : QString()},
                   Tr::tr("%1.").arg(titleOf(verdict)));
    if (receiver.model() || receiver.degree() > maxQuotedBits) {
        NamedValues(order)
            .bits(Tr::tr("Remainder"), receiver.division().remainder(),
                  receiver.rejects() ? Ink::Error : Ink::Remainder)
            .addTo(report);
    }
    if (state.diagnosis) {
        report.addText({whyItIsCaughtOrMissed(*state.diagnosis, receiver, order)});
    }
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
