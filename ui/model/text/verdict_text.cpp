#include "ui/model/text/verdict_text.h"

#include "core/notation/write.h"
#include "core/standard/frame.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {

QString titleOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Intact:
        return Tr::tr("Just encoded, no bit flipped yet");
    case Verdict::Accepted:
        return Tr::tr("No error detected");
    case Verdict::Detected:
        return Tr::tr("Error detected");
    case Verdict::Undetected:
        return Tr::tr("Corrupted but undetected");
    }
    return {};
}

QString residueFinding(const Trace& receiver) {
    const Model& model = *receiver.model();
    const QString residue = qString(model.residue().hex());
    if (!receiver.accepts()) {
        return (model.reflectOut
                    ? Tr::tr("The reflected register ends at %1, not at the model’s residue, %2.")
                    : Tr::tr("The register ends at %1, not at the model’s residue, %2."))
            .arg(qString(model.checkBitsOf(receiver.division().remainder()).hex()), residue);
    }
    return (model.reflectOut
                ? Tr::tr("The reflected register ends at %1: the residue that every good word leaves.")
                : Tr::tr("The register ends at %1: the residue that every good word leaves."))
        .arg(residue);
}

QString crcFinding(const Trace& receiver, bool inBytes) {
    const Model& model = *receiver.model();
    const CrcComparison crcs = compareCrcs(model, receiver.word());
    if (!inBytes || model.width() % 8 != 0) {
        if (receiver.accepts()) {
            return Tr::tr("The word carries the CRC 0x%1, which is that of its data.")
                .arg(qString(crcs.carried.hex()));
        }
        return Tr::tr("The word carries the CRC 0x%1, but its data gives 0x%2.")
            .arg(qString(crcs.carried.hex()), qString(crcs.computed.hex()));
    }
    const auto onWire = [&model](const Bits& crc) {
        return qString(writeHexBytes(Model::bytesOf(crc, model.reflectOut)));
    };
    if (receiver.accepts()) {
        //: %1 is a list of bytes in hex
        return Tr::tr("The frame ends in %1, which is the CRC of its data.").arg(onWire(crcs.carried));
    }
    return (crcs.isSwapped() ? Tr::tr("The CRC’s bytes are swapped: %1 should be %2.")
                             : /*: %1 and %2 are lists of bytes in hex */ Tr::tr(
                                   "The frame ends in %1, but its data needs %2."))
        .arg(onWire(crcs.carried), onWire(crcs.computed));
}

QString detailOf(Verdict verdict, const Trace& receiver, BitOrder order) {
    constexpr std::size_t maxDigits = 32;
    const Division& division = receiver.division();
    if (receiver.model()) {
        return residueFinding(receiver);
    }
    if (verdict == Verdict::Detected) {
        return Tr::tr("The remainder %1 is not zero.")
            .arg(digitsText(division.remainder(), order, maxDigits));
    }
    return (verdict == Verdict::Undetected
                ? Tr::tr("The remainder is zero, so the wrong message %1 is accepted.")
                : Tr::tr("The remainder is zero. The message is %1."))
        .arg(digitsText(receiver.message(), order, maxDigits));
}

QString narrateUntouched(const Trace& receiver) {
    if (!receiver.model()) {
        return Tr::tr("The sender’s own codeword always leaves the remainder zero, until a bit is flipped.");
    }
    const Model& model = *receiver.model();
    return (model.reflectOut ? Tr::tr("The sender’s own codeword always leaves the model’s residue, %1, in "
                                      "the reflected register.")
                             : Tr::tr("The sender’s own codeword always leaves the model’s residue: %1."))
        .arg(qString(model.residue().hex()));
}

namespace {

QString describe(ErrorClass guarantee, const Diagnosis& diagnosis) {
    const std::size_t distance = diagnosis.extent - 1;
    switch (guarantee) {
    case ErrorClass::SingleBit:
        return Tr::tr("A single flipped bit is always caught, as G(x) has more than one term.");
    case ErrorClass::OddCount:
        return Tr::tr("An odd number of flips (%1) is always caught, as x + 1 divides G(x).")
            .arg(diagnosis.weight);
    case ErrorClass::ShortBurst:
        //: %1 is a number of bits
        return Tr::tr("This burst spans %n bit(s), and G(x) catches every burst of up to %1.", nullptr,
                      pluralCount(diagnosis.extent))
            .arg(diagnosis.maxBurst);
    case ErrorClass::WithinPeriod:
        return diagnosis.period
                   ? Tr::tr("Two flips at distance %1 are always caught, as the period of G(x) is %2.")
                         .arg(distance)
                         .arg(*diagnosis.period)
                   : Tr::tr("Two flips at distance %1 are always caught, as the period of G(x) is longer.")
                         .arg(distance);
    }
    return {};
}

}  // namespace

QString reasonFor(const Diagnosis& diagnosis, BitOrder order) {
    if (diagnosis.isMissed()) {
        //: %1 is a polynomial
        return Tr::tr("E(x) = G(x) · (%1), so it does not change the remainder, whatever the message.")
            .arg(polynomialText(diagnosis.cofactor, order, 6));
    }
    QStringList sentences;
    for (const ErrorClass guarantee : diagnosis.guarantees) {
        sentences.append(describe(guarantee, diagnosis));
    }
    return sentences.isEmpty() ? Tr::tr("This error is caught merely because E(x) is not a multiple of G(x).")
                               : paragraphOf(sentences);
}

QString consequenceOf(const Diagnosis& diagnosis, const Trace& receiver, BitOrder order) {
    if (receiver.model() && diagnosis.isMissed()) {
        return Tr::tr(
            "The register ends at the model’s residue, as for a good word, so the wrong message is "
            "accepted.");
    }
    if (receiver.model()) {
        return residueFinding(receiver);
    }
    if (diagnosis.isMissed()) {
        return Tr::tr("The wrong message %1 is accepted.").arg(digitsText(receiver.message(), order, 24));
    }
    return Tr::tr("The remainder is E(x) mod G(x) = %1, whatever the message.")
        .arg(digitsText(diagnosis.remainder, order, 32));
}

}  // namespace crclab
