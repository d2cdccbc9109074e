#include "ui/features/correct/model/correction_text.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

QString constantName(std::size_t number) {
    return QString::number(number).prepend(u'R');
}

/// positionName without subscripts, which would be too small to read in a sentence.
QString plainName(const BlockCode& code, std::size_t power) {
    return positionName(code, power).normalized(QString::NormalizationForm_KC);
}

/// A bit's position in the word as it is displayed, counted from 1.
std::size_t placeFromTheLeft(const BlockCode& code, std::size_t power, BitOrder order) {
    return isLowFirst(order) ? power + 1 : code.wordBits() - power;
}

/// Gives a bit's position from both ends, since textbook exercises do not use the names D and C.
QString locate(const BlockCode& code, std::size_t power, BitOrder order) {
    const std::size_t place = placeFromTheLeft(code, power, order);
    return Tr::tr("%1 is bit %2 from the left, and bit %3 from the right.")
        .arg(plainName(code, power))
        .arg(place)
        .arg(code.wordBits() + 1 - place);
}

QString explainSharedSyndrome(const BlockCode& code, const Decoding& decoding, BitOrder order) {
    const QString syndrome = shortValue(decoding.syndrome, order);
    const QString one = plainName(code, decoding.matches[0]);
    const QString other = plainName(code, decoding.matches[1]);
    if (const auto period = periodUpTo(code.generator, code.codeBits())) {
        return Tr::
            tr("%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.")
                .arg(one, other, syndrome)
                .arg(*period);
    }
    return Tr::tr("%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.")
        .arg(one, other, syndrome);
}

}  // namespace

QString positionName(const BlockCode& code, std::size_t power) {
    if (code.parity && power-- == 0) {
        return QStringLiteral("P");
    }
    const bool check = power < code.checkBits();
    return qString(writeSubscript(power + 1 - (check ? 0 : code.checkBits()))).prepend(check ? u'C' : u'D');
}

QString shortValue(const Bits& bits, BitOrder order, std::size_t maxBits) {
    return bits.size() <= maxBits ? digitsText(bits, order) : "0x" + qString(bits.hex());
}

QString titleOf(Status status) {
    if (status == Status::Clean) {
        return Tr::tr("No error detected");
    }
    return status == Status::Corrected ? Tr::tr("One error corrected") : Tr::tr("Uncorrectable");
}

QString titleOf(const TransmissionResult& transmitted) {
    if (transmitted.outcome == DecodeOutcome::Wrong) {
        return transmitted.decoding.status == Status::Clean ? Tr::tr("Corrupted but undetected")
                                                            : Tr::tr("Miscorrected");
    }
    return transmitted.outcome == DecodeOutcome::Clean && transmitted.sentKnown
               ? titleOf(Verdict::Intact)
               : titleOf(transmitted.decoding.status);
}

QString explain(const BlockCode& code, const Decoding& decoding, BitOrder order) {
    const QString syndrome = shortValue(decoding.syndrome, order);
    if (decoding.power) {
        return decoding.syndrome.isZero()
                   ? Tr::tr(
                         "The syndrome is zero but the parity is odd, so the parity bit itself is corrected.")
                   : paragraphOf({Tr::tr("The syndrome %1 belongs to %2 alone, so that bit is flipped back.")
                                      .arg(syndrome, plainName(code, *decoding.power)),
                                  locate(code, *decoding.power, order)});
    }
    switch (decoding.reason) {
    case UncorrectableReason::NoMatch:
        return Tr::tr("No position has the syndrome %1, so more than one bit is wrong.").arg(syndrome);
    case UncorrectableReason::SharedSyndrome:
        return paragraphOf({explainSharedSyndrome(code, decoding, order),
                            Tr::tr("From the left, they are bits %1 and %2.")
                                .arg(placeFromTheLeft(code, decoding.matches[0], order))
                                .arg(placeFromTheLeft(code, decoding.matches[1], order))});
    case UncorrectableReason::EvenParity:
        return Tr::tr("The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.")
            .arg(syndrome);
    case UncorrectableReason::None:
        break;
    }
    return Tr::tr("The syndrome is zero, so nothing is corrected.");
}

QString explain(const BlockCode& code, const TransmissionResult& transmitted, BitOrder order) {
    if (transmitted.outcome != DecodeOutcome::Wrong) {
        return explain(code, transmitted.decoding, order);
    }
    if (!transmitted.decoding.power) {
        return Tr::tr("The flips turned one codeword into another, so the decoder sees nothing to correct.");
    }
    return Tr::tr(
               "The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and "
               "delivers a wrong word.",
               nullptr, pluralCount(transmitted.error.weight()))
        .arg(plainName(code, *transmitted.decoding.power));
}

QString describe(const BlockCode& code) {
    const std::vector<Bits> syndromes = code.syndromes();
    const bool allUnique = std::ranges::all_of(syndromes, [&syndromes](const Bits& syndrome) {
        return !syndrome.isZero() && std::ranges::count(syndromes, syndrome) == 1;
    });
    if (allUnique) {
        return code.mayMiscorrectTwoFlips()
                   ? Tr::tr(
                         "Every position has a syndrome of its own, so any single error is "
                         "corrected; a double error may be miscorrected.")
                   : Tr::tr(
                         "Every position has a syndrome of its own: any single error is corrected, "
                         "and any double error is flagged.");
    }
    if (const auto period = periodUpTo(code.generator, code.codeBits())) {
        return Tr::tr(
                   "The word is longer than the generator’s period, %1, so some positions share a syndrome "
                   "and cannot be corrected.")
            .arg(*period);
    }
    return Tr::tr(
        "With this generator some positions have no syndrome of their own, and cannot be corrected.");
}

QString countOf(DecodeOutcome outcome, std::size_t count) {
    switch (outcome) {
    case DecodeOutcome::Clean:
        return Tr::tr("clean: %1").arg(count);
    case DecodeOutcome::Corrected:
        return Tr::tr("corrected: %1").arg(count);
    case DecodeOutcome::Flagged:
        return Tr::tr("flagged: %1").arg(count);
    case DecodeOutcome::Wrong:
        return Tr::tr("wrong: %1").arg(count);
    }
    return {};
}

QString narrateConstants(const BlockCode& code, std::size_t step, BitOrder order) {
    if (step == 0) {
        return Tr::tr(
            "Each data bit has a constant: the remainder of a message in which only that bit is 1.");
    }
    const std::vector<Bits> constants = code.constants();
    const QString value = shortValue(constants[step - 1], order);
    if (step == 1) {
        return Tr::tr("R1 is the generator without its top term: %1.").arg(value);
    }
    return (constants[step - 2][0]
                ? Tr::tr("Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.")
                : Tr::tr("Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3."))
        .arg(constantName(step - 1), constantName(step), value);
}

QString narrateEncoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order) {
    switch (step) {
    case 0:
        return Tr::tr("All the data bits arrive at once, with no clock.");
    case 1:
        return Tr::tr("Each data bit that is 1 selects its constant, and each 0 selects zeros.");
    case 2:
        return Tr::tr(
                   "One wide XOR joins the selected constants into %1, the remainder of the long division.")
            .arg(shortValue(transmitted.sent.word.slice(code.dataBits, code.checkBits()), order));
    default:
        return code.parity ? Tr::tr(
                                 "The codeword is the data, the check bits, and one more bit that makes the "
                                 "number of ones even.")
                           : Tr::tr("The codeword is the data together with the check bits.");
    }
}

QString narrateDecoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order) {
    const Decoding& decoding = transmitted.decoding;
    switch (step) {
    case 0:
        return Tr::tr("The whole word arrives at once.");
    case 1:
        return Tr::tr(
            "As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.");
    case 2:
        return Tr::tr("The check bits computed from the data, XOR those that arrived, give the syndrome %1.")
            .arg(shortValue(decoding.syndrome, order));
    case 3:
        return decoding.matches.empty()
                   ? Tr::tr("Each comparator checks the syndrome against its own constant, and none matches.")
                   : Tr::tr(
                         "Each comparator checks the syndrome against its own constant, and that of %1 "
                         "matches.")
                         .arg(plainName(code, decoding.matches.front()));
    default:
        if (decoding.reason == UncorrectableReason::SharedSyndrome) {
            return Tr::tr("Several comparators match, so none may flip its bit.");
        }
        return decoding.power ? Tr::tr(
                                    "The matching comparator drives one XOR gate, which flips its bit; the "
                                    "others pass unchanged.")
                              : Tr::tr("No XOR gate is driven, so the word passes unchanged.");
    }
}

QString narrateTransmission(const Transmission& transmission, std::size_t step) {
    if (step == 0) {
        return Tr::tr("Each word goes through the encoder, the noise and the decoder.");
    }
    if (step > transmission.words.size()) {
        return Tr::tr("Every word has been sent.");
    }
    const Transmission::Word& word = transmission.words[step - 1];
    if (word.outcome == DecodeOutcome::Corrected && word.flipsInData() == 0) {
        return Tr::tr("Word %1 arrives with a flip in its check bits only, so its data was never damaged.")
            .arg(step);
    }
    switch (word.outcome) {
    case DecodeOutcome::Clean:
        return Tr::tr("Word %1 arrives unchanged.").arg(step);
    case DecodeOutcome::Corrected:
        return Tr::tr("Word %1 arrives with one bit flipped, and the decoder corrects it.").arg(step);
    case DecodeOutcome::Flagged:
        return Tr::tr("Word %1 arrives damaged; the decoder notices, but cannot correct it.").arg(step);
    case DecodeOutcome::Wrong:
        return Tr::tr("Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.")
            .arg(step);
    }
    return {};
}

QString clickHintFor(CorrectPart part) {
    const std::array sentences{QString(),
                               Tr::tr("Click a data bit to change it."),
                               Tr::tr("Click a received bit to flip it."),
                               Tr::tr("Click a word to open it in the decoder."),
                               Tr::tr("Point at a row or a column."),
                               Tr::tr("Click a codeword to rotate that one."),
                               Tr::tr("Click factors to combine them.")};
    return sentences[static_cast<std::size_t>(part)];
}

}  // namespace crclab
