#include "ui/features/correct/model/correction_text.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/notation/write.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

QString constantName(std::size_t number) {
    return QString::number(number).prepend(u'R');
}

/// A bit's position in the word as it is displayed, counted from 1.
std::size_t placeFromTheLeft(const BlockCode& code, std::size_t power, BitOrder order) {
    return isLowFirst(order) ? power + 1 : code.wordBits() - power;
}

/// Gives a bit's position from both ends, since textbook exercises do not use the names D and C.
QString locate(const BlockCode& code, std::size_t power, BitOrder order) {
    const std::size_t place = placeFromTheLeft(code, power, order);
    //: %1 is a bit's name, such as D3
    return CorrectTr::tr("%1 is bit %2 from the left, and bit %3 from the right.")
        .arg(plainName(code, power))
        .arg(place)
        .arg(code.wordBits() + 1 - place);
}

QString explainSharedSyndrome(const BlockCode& code, const Decoding& decoding, BitOrder order) {
    const QString syndrome = shortValue(decoding.syndrome, order);
    const QString one = plainName(code, decoding.matches[0]);
    const QString other = plainName(code, decoding.matches[1]);
    if (const auto period = periodUpTo(code.generator, code.codeBits())) {
        return CorrectTr::
            tr("%1 and %2 share the syndrome %3, because the word is longer than the generator’s period, %4.")
                .arg(one, other, syndrome)
                .arg(*period);
    }
    //: %1 and %2 are names of bits, such as D3
    return CorrectTr::tr("%1 and %2 share the syndrome %3, so the decoder cannot tell which to correct.")
        .arg(one, other, syndrome);
}

QString titleOf(const Decoding& decoding) {
    if (decoding.status == Status::Clean) {
        return CorrectTr::tr("No error detected");
    }
    if (decoding.powers.size() > 1) {
        return CorrectTr::tr("%n error(s) corrected", nullptr, pluralCount(decoding.powers.size()));
    }
    return decoding.status == Status::Corrected ? CorrectTr::tr("One error corrected")
                                                : CorrectTr::tr("Uncorrectable");
}

QString namesOfCorrected(const BlockCode& code, const Decoding& decoding) {
    return activeLocale().createSeparatedList(
        stringListOf(decoding.powers, [&code](std::size_t power) { return plainName(code, power); }));
}

}  // namespace

QString positionName(const BlockCode& code, std::size_t power) {
    if (code.parity && power-- == 0) {
        return QStringLiteral("P");
    }
    if (code.product) {
        return qString(writeSubscript(power + 1)).prepend(u'B');
    }
    const bool check = power < code.checkBits();
    return qString(writeSubscript(power + 1 - (check ? 0 : code.checkBits()))).prepend(check ? u'C' : u'D');
}

QString plainName(const BlockCode& code, std::size_t power) {
    return positionName(code, power).normalized(QString::NormalizationForm_KC);
}

QString shortValue(const Bits& bits, BitOrder order, std::size_t maxBits) {
    return bits.size() <= maxBits ? digitsText(bits, order) : "0x" + qString(bits.hex());
}

QString titleOf(const TransmissionResult& transmitted) {
    if (transmitted.outcome == DecodeOutcome::Wrong) {
        return transmitted.decoding.status == Status::Clean
                   ? CorrectTr::tr("Corrupted but undetected")
                   : /*: Verdict on a received word: the decoder flipped the wrong bit */ CorrectTr::tr(
                         "Miscorrected");
    }
    return transmitted.outcome == DecodeOutcome::Clean && transmitted.sentKnown
               ? titleOf(Verdict::Intact)
               : titleOf(transmitted.decoding);
}

QString explain(const BlockCode& code, const Decoding& decoding, BitOrder order) {
    const QString syndrome = shortValue(decoding.syndrome, order);
    if (decoding.powers.size() > 1) {
        //: %2 is a list of bits' names, such as D3, D1 and C2
        return CorrectTr::tr(
                   "The syndromes of %2 XOR to %1, and no error of fewer bits gives that, so those bits are "
                   "flipped back.")
            .arg(syndrome, namesOfCorrected(code, decoding));
    }
    if (!decoding.powers.empty()) {
        return decoding.syndrome.isZero()
                   ? CorrectTr::tr(
                         "The syndrome is zero but the parity is odd, so the parity bit itself is corrected.")
                   : paragraphOf({/*: %2 is a bit's name, such as D3 */ CorrectTr::tr(
                                      "The syndrome %1 belongs to %2 alone, so that bit is flipped back.")
                                      .arg(syndrome, plainName(code, decoding.powers.front())),
                                  locate(code, decoding.powers.front(), order)});
    }
    switch (decoding.reason) {
    case UncorrectableReason::SharedPattern:
        return CorrectTr::tr(
                   "The syndrome %1 fits two different errors of the same size, so the decoder cannot tell "
                   "which to correct.")
            .arg(syndrome);
    case UncorrectableReason::NoMatch:
        if (code.maxFlips > 1) {
            return CorrectTr::tr(
                       "No error of up to %n bit(s) explains the syndrome %1, so more bits are wrong.",
                       nullptr, pluralCount(code.maxFlips))
                .arg(syndrome);
        }
        return CorrectTr::tr("No position has the syndrome %1, so more than one bit is wrong.").arg(syndrome);
    case UncorrectableReason::SharedSyndrome:
        return paragraphOf({explainSharedSyndrome(code, decoding, order),
                            //: "they" are two bits that share a syndrome
                            CorrectTr::tr("From the left, they are bits %1 and %2.")
                                .arg(placeFromTheLeft(code, decoding.matches[0], order))
                                .arg(placeFromTheLeft(code, decoding.matches[1], order))});
    case UncorrectableReason::EvenParity:
        return CorrectTr::tr(
                   "The syndrome %1 is not zero but the parity is even, so at least two bits are wrong.")
            .arg(syndrome);
    case UncorrectableReason::None:
        break;
    }
    return CorrectTr::tr("The syndrome is zero, so nothing is corrected.");
}

QString explain(const BlockCode& code, const TransmissionResult& transmitted, BitOrder order) {
    if (transmitted.outcome != DecodeOutcome::Wrong) {
        return explain(code, transmitted.decoding, order);
    }
    if (transmitted.decoding.powers.size() > 1) {
        //: %1 is a list of bits' names, such as D3, D1 and C2
        return CorrectTr::tr(
                   "The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips those "
                   "bits and delivers a wrong word.",
                   nullptr, pluralCount(transmitted.error.weight()))
            .arg(namesOfCorrected(code, transmitted.decoding));
    }
    if (transmitted.decoding.powers.empty()) {
        return CorrectTr::tr(
            "The flips turned one codeword into another, so the decoder sees nothing to correct.");
    }
    //: %1 is a bit's name, such as D3
    return CorrectTr::tr(
               "The %n flip(s) leave the same syndrome as an error in %1, so the decoder flips that bit and "
               "delivers a wrong word.",
               nullptr, pluralCount(transmitted.error.weight()))
        .arg(plainName(code, transmitted.decoding.powers.front()));
}

QString describe(const BlockCode& code) {
    const std::vector<Bits> syndromes = code.syndromes();
    const bool allUnique = std::ranges::all_of(syndromes, [&syndromes](const Bits& syndrome) {
        return !syndrome.isZero() && std::ranges::count(syndromes, syndrome) == 1;
    });
    if (allUnique) {
        return code.mayMiscorrectTwoFlips() ? CorrectTr::tr(
                                                  "Every position has a syndrome of its own, so any single "
                                                  "error is corrected; a double error may be miscorrected.")
                                            : CorrectTr::tr(
                                                  "Every position has a syndrome of its own: any single "
                                                  "error is corrected, and any double error is flagged.");
    }
    if (const auto period = periodUpTo(code.generator, code.codeBits())) {
        return CorrectTr::tr(
                   "The word is longer than the generator’s period, %1, so some positions share a syndrome "
                   "and cannot be corrected.")
            .arg(*period);
    }
    return CorrectTr::tr(
        "With this generator some positions have no syndrome of their own, and cannot be corrected.");
}

QString strengthText(const MinDistance& distance) {
    const int detected = pluralCount(distance.value - 1);
    const int corrected = pluralCount(correctableFlips(distance.value));
    if (detected == 0) {
        return CorrectTr::tr("The minimum distance is 1, so even one error can go undetected.");
    }
    return paragraphOf(
        {(distance.isExact
              ? CorrectTr::tr("The minimum distance is %1, so the code detects up to %n error(s).", nullptr,
                              detected)
              : CorrectTr::tr("The minimum distance is at least %1, so the code detects up to %n error(s), "
                              "and perhaps more.",
                              nullptr, detected))
             .arg(distance.value),
         corrected == 0 ? CorrectTr::tr("To correct even one takes a distance of 3.")
                        : /*: t is the usual letter for this number */ CorrectTr::tr(
                              "Used for correction, it repairs up to t = %n error(s).", nullptr, corrected)});
}

QString offsetText(const Bits& offset, BitOrder order) {
    //: %1 is a bit string or a hex number
    return CorrectTr::tr(
               "The register’s start, with any final XOR, amounts to XORing %1 into the check bits.")
        .arg(shortValue(offset, order));
}

QString countOf(DecodeOutcome outcome, std::size_t count) {
    switch (outcome) {
    case DecodeOutcome::Clean:
        //: %1 counts the words that arrived unchanged
        return CorrectTr::tr("clean: %1").arg(count);
    case DecodeOutcome::Corrected:
        //: %1 counts the words that the decoder corrected
        return CorrectTr::tr("corrected: %1").arg(count);
    case DecodeOutcome::Flagged:
        //: %1 counts the words with an error that was detected but not corrected
        return CorrectTr::tr("flagged: %1").arg(count);
    case DecodeOutcome::Wrong:
        //: %1 counts the words that the decoder delivered wrong
        return CorrectTr::tr("wrong: %1").arg(count);
    }
    return {};
}

QString narrateConstants(const BlockCode& code, std::size_t step, BitOrder order) {
    if (step == 0 && (code.product || !code.offset.empty())) {
        return CorrectTr::tr(
            "Each constant is the remainder of one power of x, and so the syndrome of an error at that "
            "position.");
    }
    if (step == 0) {
        return CorrectTr::tr(
            "Each data bit has a constant: the remainder of a message in which only that bit is 1.");
    }
    const std::vector<Bits> constants = code.constants();
    const QString value = shortValue(constants[step - 1], order);
    if (step == 1) {
        //: R1 is the name of a constant, %1 its value
        return CorrectTr::tr("R1 is the generator without its top term: %1.").arg(value);
    }
    return (constants[step - 2][0]
                ? /*: %1 and %2 are names of constants, such as R2; %3 is a bit string */ CorrectTr::tr(
                      "Shifting %1 by one place pushes out a 1, so subtract the generator: %2 is %3.")
                : /*: %1 and %2 are names of constants, such as R2; %3 is a bit string */ CorrectTr::tr(
                      "Shifting %1 by one place pushes out a 0, so nothing is subtracted: %2 is %3."))
        .arg(constantName(step - 1), constantName(step), value);
}

QString narrateEncoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order) {
    switch (step) {
    case 0:
        return CorrectTr::tr("All the data bits arrive at once, with no clock.");
    case 1:
        return code.product
                   ? CorrectTr::tr(
                         "Each data bit that is 1 selects the generator, shifted to its place, and each 0 "
                         "selects zeros.")
                   : CorrectTr::tr("Each data bit that is 1 selects its constant, and each 0 selects zeros.");
    case 2:
        if (code.product) {
            return CorrectTr::tr(
                "One wide XOR joins the shifted copies of the generator into the product M·G.");
        }
        if (!code.offset.empty()) {
            //: %1 and %2 are bit strings
            return CorrectTr::tr(
                       "One wide XOR joins the selected constants and %1 (the check bits of an all-zero "
                       "message) into %2.")
                .arg(shortValue(code.offset, order),
                     shortValue(transmitted.sent.word.slice(code.dataBits, code.checkBits()), order));
        }
        //: %1 is a bit string
        return CorrectTr::tr(
                   "One wide XOR joins the selected constants into %1, the remainder of the long division.")
            .arg(shortValue(transmitted.sent.word.slice(code.dataBits, code.checkBits()), order));
    default:
        if (code.product) {
            return code.parity ? CorrectTr::tr(
                                     "The codeword is the product, and one more bit that makes the number of "
                                     "ones even.")
                               : CorrectTr::tr("The codeword is the product M·G.");
        }
        return code.parity ? CorrectTr::tr(
                                 "The codeword is the data, the check bits, and one more bit that makes the "
                                 "number of ones even.")
                           : CorrectTr::tr("The codeword is the data together with the check bits.");
    }
}

QString narrateDecoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order) {
    const Decoding& decoding = transmitted.decoding;
    switch (step) {
    case 0:
        return paragraphOf({CorrectTr::tr("The whole word arrives at once."),
                            code.offset.empty() ? QString() : offsetText(code.offset, order)})
            .trimmed();
    case 1:
        if (code.product) {
            return CorrectTr::tr("Each 1 selects its constant: the remainder of its power of x.");
        }
        return CorrectTr::tr(
            "As in the encoder, each 1 selects its constant; a check bit’s constant is that bit alone.");
    case 2:
        return (code.product
                    ? CorrectTr::tr("One wide XOR joins the selected constants into the syndrome %1.")
                    : CorrectTr::tr("The check bits computed from the data, XOR those that arrived, give the "
                                    "syndrome %1."))
            .arg(shortValue(decoding.syndrome, order));
    case 3:
        if (code.maxFlips > 1) {
            return CorrectTr::tr(
                "A table has the syndrome of every error of up to %n bit(s), and gives the lightest one that "
                "fits.",
                nullptr, pluralCount(code.maxFlips));
        }
        return decoding.matches.empty()
                   ? CorrectTr::tr(
                         "Each comparator checks the syndrome against its own constant, and none matches.")
                   : /*: %1 is a bit's name, such as D3 */ CorrectTr::tr(
                         "Each comparator checks the syndrome against its own constant, and that of %1 "
                         "matches.")
                         .arg(plainName(code, decoding.matches.front()));
    default:
        if (code.maxFlips > 1 && !decoding.powers.empty()) {
            return CorrectTr::tr(
                "That error drives the XOR gates, which flip its bits back; the others pass unchanged.");
        }
        if (code.maxFlips == 1 && decoding.reason == UncorrectableReason::SharedSyndrome) {
            return CorrectTr::tr("Several comparators match, so none may flip its bit.");
        }
        return !decoding.powers.empty()
                   ? CorrectTr::tr(
                         "The matching comparator drives one XOR gate, which flips its bit; the "
                         "others pass unchanged.")
                   : CorrectTr::tr("No XOR gate is driven, so the word passes unchanged.");
    }
}

QString narrateTransmission(const Transmission& transmission, std::size_t step) {
    if (step == 0) {
        return CorrectTr::tr("Each word goes through the encoder, the noise and the decoder.");
    }
    if (step > transmission.words.size()) {
        return CorrectTr::tr("Every word has been sent.");
    }
    const Transmission::Word& word = transmission.words[step - 1];
    if (word.outcome == DecodeOutcome::Corrected && word.flipsInData == 0 && word.error.weight() == 1) {
        return CorrectTr::tr(
                   "Word %1 arrives with a flip in its check bits only, so its data was never damaged.")
            .arg(step);
    }
    switch (word.outcome) {
    case DecodeOutcome::Clean:
        return CorrectTr::tr("Word %1 arrives unchanged.").arg(step);
    case DecodeOutcome::Corrected:
        if (word.error.weight() > 1) {
            return CorrectTr::tr("Word %1 arrives with %n bit(s) flipped, and the decoder corrects them.",
                                 nullptr, pluralCount(word.error.weight()))
                .arg(step);
        }
        return CorrectTr::tr("Word %1 arrives with one bit flipped, and the decoder corrects it.").arg(step);
    case DecodeOutcome::Flagged:
        return CorrectTr::tr("Word %1 arrives damaged; the decoder notices, but cannot correct it.")
            .arg(step);
    case DecodeOutcome::Wrong:
        return CorrectTr::tr(
                   "Word %1 arrives damaged, and the decoder delivers a wrong word without knowing.")
            .arg(step);
    }
    return {};
}

QString clickHintFor(CorrectPart part) {
    const std::array sentences{QString(),
                               CorrectTr::tr("Click a data bit to change it."),
                               CorrectTr::tr("Click a received bit to flip it."),
                               CorrectTr::tr("Click a word to open it in the decoder."),
                               CorrectTr::tr("Point at a row or a column."),
                               CorrectTr::tr("Click a codeword to rotate that one."),
                               CorrectTr::tr("Click factors to combine them.")};
    return sentences[static_cast<std::size_t>(part)];
}

}  // namespace crclab
