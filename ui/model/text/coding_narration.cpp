#include "ui/model/text/coding_narration.h"

#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {

QString narrateMultiplication(const Trace& trace, std::size_t step, BitOrder order) {
    constexpr std::size_t maxDigits = 24;
    if (step == 0) {
        return Tr::tr(
            "To multiply, add the generator once for each 1 of the message. The circuit has no feedback: the "
            "input goes to every gate.");
    }
    if (step > trace.clockCount()) {
        return Tr::tr(
                   "The product %1 is the codeword. The code is non-systematic: the receiver must divide to "
                   "get the message back.")
            .arg(digitsText(trace.codeword(), order, maxDigits));
    }
    const int digit = trace.division().dividend()[step - 1] ? 1 : 0;
    if (step > trace.word().size()) {
        //: %1 is 0 or 1
        return Tr::tr("The message is over, and zeros push out what the register still holds: a %1 leaves.")
            .arg(digit);
    }
    //: %1 is 0 or 1, %2 a bit string
    return (trace.word()[step - 1] ? Tr::tr("The message bit is 1, so the generator is added. A %1 leaves "
                                            "for the product, and the register keeps %2.")
                                   : /*: %1 is 0 or 1, %2 a bit string */ Tr::tr(
                                         "The message bit is 0, so nothing is added. A %1 leaves for the "
                                         "product, and the register keeps %2."))
        .arg(digit)
        .arg(digitsText(trace.run().registerAfter(step), order, maxDigits));
}

QString narratePreset(const Trace& trace, BitOrder order) {
    constexpr std::size_t maxDigits = 32;
    const QString preset = digitsText(trace.preset(), order, maxDigits);
    if (trace.freeRun()) {
        return Tr::tr(
                   "The register starts at %1 and only zeros enter, so it runs free: each clock multiplies "
                   "it by x modulo the generator.")
            .arg(preset);
    }
    return (trace.form() == SerialForm::Divider
                ? Tr::tr("The register starts at %1, as if those bits had entered before the word.")
                : Tr::tr("The register starts at %1, which on paper is XORed into the word’s highest bits."))
        .arg(preset);
}

QString describe(const FreeRun& run) {
    if (!run.period) {
        return Tr::tr("The period is too long to be found.");
    }
    const QString period = qString(run.period->decimal());
    if (run.leadIn > 0) {
        return Tr::tr(
                   "The register never comes back to its start. After %n clock(s) it enters a cycle with the "
                   "period %1.",
                   nullptr, pluralCount(run.leadIn))
            .arg(period);
    }
    return (run.isMaximalLength
                ? Tr::tr("The period is %1: the register passes through every value but zero before it is "
                         "back at its start.")
                : Tr::tr("The period is %1: after that many clocks, the register is back at its start."))
        .arg(period);
}

}  // namespace crclab
