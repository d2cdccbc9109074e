#include "ui/model/text/narration.h"

#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

/// Above this degree, bit strings are easier to read in the figure than in a sentence.
constexpr std::size_t maxQuotedDegree = 16;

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

/// Step 0 of a trace with a preset.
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

QString narrateStart(const Trace& trace, BitOrder order) {
    const int degree = pluralCount(trace.degree());
    if (!trace.preset().empty()) {
        return narratePreset(trace, order);
    }
    if (trace.model()) {
        return trace.form() == SerialForm::Divider
                   ? Tr::tr(
                         "A real receiver appends nothing, as its register is premultiplied; this divider "
                         "needs %n zero(s) "
                         "after the word to end at the same residue.",
                         nullptr, degree)
                   : Tr::tr(
                         "The receiver clocks in the word and appends nothing; only the division on paper "
                         "needs %n zero(s) "
                         "to end at the same residue.",
                         nullptr, degree);
    }
    if (trace.side() == Side::Receiver) {
        return trace.form() == SerialForm::Divider
                   ? Tr::tr("The receiver divides the word just as it arrived, with no zeros appended.")
                   : Tr::tr(
                         "The receiver clocks in the message part, and then compares its register with the "
                         "check bits that arrived.");
    }
    return trace.form() == SerialForm::Divider
               ? Tr::tr(
                     "Append %n zero(s) to the message, as many as the generator’s degree, and start with "
                     "an empty register.",
                     nullptr, degree)
               : Tr::tr(
                     "On paper, append %n zero(s); this circuit needs none, because the message enters at "
                     "the top of the register.",
                     nullptr, degree);
}

QString narrateFill(const Trace& trace, std::size_t clock) {
    const int bit = trace.division().dividend()[clock - 1] ? 1 : 0;
    if (clock == trace.fillClocks()) {
        //: %1 is 0 or 1
        return Tr::tr("A %1 shifts in and the register is full, so the next clock starts the division.")
            .arg(bit);
    }
    //: %1 is 0 or 1
    return Tr::tr("A %1 shifts in; nothing is subtracted yet, as the register still has room for %n bit(s).",
                  nullptr, pluralCount(trace.fillClocks() - clock))
        .arg(bit);
}

QString narrateWideRow(const DivisionRow& row, SerialForm form) {
    if (form == SerialForm::Divider) {
        return row.quotientBit
                   ? Tr::tr(
                         "The leading bit is 1, so subtract the generator; in the circuit, the feedback "
                         "flips the same bits.")
                   : Tr::tr("The leading bit is 0, so nothing is subtracted and the register only shifts.");
    }
    return row.quotientBit ? Tr::tr(
                                 "The input differs from the bit shifted out, so the feedback is 1 and the "
                                 "generator is subtracted.")
                           : Tr::tr(
                                 "The input equals the bit shifted out, so the feedback is 0 and the "
                                 "register only shifts.");
}

QString narrateRow(const Trace& trace, std::size_t clock, const ViewOptions& view, BitOrder order) {
    const DivisionRow row = trace.division().row(clock - trace.fillClocks() - 1);
    if (trace.degree() > maxQuotedDegree || view.powers) {
        return narrateWideRow(row, trace.form());
    }
    const QString window = digitsText(row.window, order);
    const QString result = digitsText(row.result, order);
    const QString generator = digitsText(trace.division().generator().bits(), order);
    if (trace.form() == SerialForm::Premultiplied) {
        return row.quotientBit ? Tr::tr(
                                     "The input differs from the bit shifted out, so the feedback is 1, and "
                                     "on paper %1 ⊕ %2 leaves %3.")
                                     .arg(window, generator, result)
                               : Tr::tr(
                                     "The input equals the bit shifted out, so the feedback is 0, and on "
                                     "paper %1 becomes %2.")
                                     .arg(window, result);
    }
    if (row.quotientBit) {
        return Tr::tr(
                   "The leading bit is 1, so subtract the generator: %1 ⊕ %2 leaves %3, just what the "
                   "register now holds.")
            .arg(window, generator, result);
    }
    if (view.zeroRows() == ZeroRows::Shown) {
        return Tr::
            tr("The leading bit is 0, so subtract zeros: %1 ⊕ %2 leaves %3, and the register only shifts.")
                .arg(window, digitsText(Bits(row.window.size()), order), result);
    }
    return Tr::tr("The leading bit of %1 is 0, so nothing is subtracted and the register only shifts to %2.")
        .arg(window, result);
}

QString narrateByte(const Trace& trace, std::size_t clock, BitOrder order) {
    const Bits contents = trace.run().registerAfter(clock);
    const QString value =
        trace.degree() > maxQuotedDegree ? "0x" + qString(contents.hex()) : digitsText(contents, order);
    if (clock > trace.word().size()) {
        return Tr::tr("The appended zeros are going in, and the register now holds %1.").arg(value);
    }
    return Tr::tr("After %n byte(s), the register holds %1.", nullptr, pluralCount(clock / 8)).arg(value);
}

QString narrateResult(const Trace& trace, BitOrder order) {
    const Division& division = trace.division();
    const QString remainder = digitsText(division.remainder(), order, 32);
    if (trace.model()) {
        return trace.side() == Side::Receiver ? residueFinding(trace)
                                              : Tr::tr("The division leaves the remainder %1, in hex.")
                                                    .arg(qString(division.remainder().hex()));
    }
    if (trace.freeRun()) {
        return describe(*trace.freeRun());
    }
    if (trace.isProduct() && trace.accepts()) {
        return Tr::
            tr("The remainder is zero, so the receiver accepts the word, and the quotient %1 is the message.")
                .arg(digitsText(trace.message(), order, 32));
    }
    if (trace.side() == Side::Receiver && trace.form() == SerialForm::Premultiplied) {
        return division.remainder().isZero() ? Tr::tr(
                                                   "The register equals the check bits that arrived, so the "
                                                   "remainder is zero and the receiver accepts the word.")
                                             : Tr::tr(
                                                   "The register XOR the check bits that arrived is %1, not "
                                                   "zero, so the receiver rejects the word.")
                                                   .arg(remainder);
    }
    if (trace.side() == Side::Receiver) {
        return division.remainder().isZero()
                   ? Tr::tr(
                         "The remainder is zero, so the receiver accepts the word and drops the check bits.")
                   : Tr::tr("The remainder %1 is not zero, so the receiver rejects the word.").arg(remainder);
    }
    if (division.dividend().size() > 32) {
        return Tr::tr(
                   "The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword is ready "
                   "to send.")
            .arg(remainder);
    }
    return Tr::tr(
               "The remainder %1 is the CRC (FCS). With it in place of the zeros, the codeword %2 is ready "
               "to send.")
        .arg(remainder, digitsText(trace.codeword(), order));
}

}  // namespace

QString narrate(const Trace& trace, std::size_t step, const ViewOptions& view, BitOrder order,
                StepSize size) {
    if (trace.multiplies()) {
        return narrateMultiplication(trace, step, order);
    }
    if (step == 0) {
        return narrateStart(trace, order);
    }
    if (step > trace.clockCount()) {
        return narrateResult(trace, order);
    }
    if (size == StepSize::Byte && step % 8 == 0) {
        return narrateByte(trace, step, order);
    }
    return step <= trace.fillClocks() ? narrateFill(trace, step) : narrateRow(trace, step, view, order);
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
