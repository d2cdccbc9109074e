#include "ui/features/correct/figures/correction_sections.h"

#include "core/notation/write.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/figures/solution/report_values.h"
#include "ui/model/text/circuit_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString bitNamesText(const BlockCode& code) {
    return code.product ? CorrectTr::tr(
                              "The data bits are D1, D2 and so on, and the codeword’s bits are B1, B2 and so "
                              "on, each from the lowest power.")
                        : CorrectTr::tr(
                              "The data bits are D1, D2 and so on, and the check bits are C1, C2 and so on, "
                              "each from the lowest power.");
}

}  // namespace

void explainEquations(Report& report, const SceneValues& values) {
    const BlockCode code = codedWordOf(values, CorrectPart::Encoder).corrector->code();
    report.addText({bitNamesText(code),
                    CorrectTr::tr("Encoding is linear, so each data bit that is 1 adds a constant of its "
                                  "own: what a message with only that bit would give."),
                    code.offset.empty() ? QString() : offsetText(code.offset, values.order())});
    //: Column headings
    Report::Table table{{CorrectTr::tr("Bit"), CorrectTr::tr("Constant"), CorrectTr::tr("Hex")}};
    for (const Bits& constant : code.encoderConstants()) {
        table.rows.push_back({{{QStringLiteral("D%1").arg(table.rows.size() + 1)}},
                              bitsCell(constant, values.order(), Ink::Generator),
                              {{qString(constant.hex()), Face::Mono}}});
    }
    report.blocks.emplace_back(std::move(table));
    report.addText({CorrectTr::tr(
        "Each column of the constants then gives one bit as an XOR, written + as it is addition modulo 2.")});
    NamedValues equations(values.order());
    for (const QString& equation : equationsOf(code, " + ")) {
        equations.text(equation.section(" = ", 0, 0) + " =", equation.section(" = ", 1));
    }
    equations.addTo(report);
}

void explainSyndromes(Report& report, const SceneValues& values) {
    constexpr std::size_t maxListedBits = 32;
    const BlockCode code = codedWordOf(values, CorrectPart::Decoder).corrector->code();
    report.addText(
        {code.parity
             ? CorrectTr::tr("One more bit, P, follows the codeword and makes the number of ones even.")
             : QString(),
         //: %1 is the codeword's length and the number of data bits, such as (7, 4)
         CorrectTr::tr("This is a %1 code.").arg(sizeOfCode(code.wordBits(), code.dataBits)),
         CorrectTr::tr("The minimum distance d is the fewest bits in which two codewords differ. Fewer than "
                       "d errors never give another codeword, and after t errors the sent codeword is still "
                       "the nearest one if 2t + 1 is at most d."),
         strengthText(minDistanceOf(code))});
    report.addText(
        {bitNamesText(code),
         CorrectTr::tr("The syndrome is the remainder of the error alone, whatever the message. One wrong "
                       "bit leaves the remainder of its power of x."),
         code.offset.empty()
             ? QString()
             : CorrectTr::tr(
                   "It is the check bits that arrived, XOR those computed from the data that arrived."),
         code.maxFlips > 1 ? CorrectTr::tr("Several wrong bits leave the XOR of their syndromes.")
                           : describe(code),
         code.codeBits() > maxListedBits
             ? CorrectTr::tr("The list of this word’s %n syndrome(s) is left out.", nullptr,
                             pluralCount(code.codeBits()))
             : QString()});
    if (code.codeBits() > maxListedBits) {
        return;
    }
    //: Column headings; the power is one of x, such as x³
    Report::Table table{{CorrectTr::tr("Bit"), CorrectTr::tr("Power"), CorrectTr::tr("Syndrome")}};
    const std::vector<Bits> syndromes = code.syndromes();
    for (std::size_t row = 0; row < syndromes.size(); ++row) {
        const std::size_t power = isLowFirst(values.order()) ? row : syndromes.size() - 1 - row;
        table.rows.push_back({{{plainName(code, power + (code.parity ? 1 : 0))}},
                              {{qString(writeTerm(power))}},
                              bitsCell(syndromes[power], values.order(), Ink::Text)});
    }
    report.blocks.emplace_back(std::move(table));
}

void explainDecoding(Report& report, const SceneValues& values) {
    const CodedWord word = codedWordOf(values, CorrectPart::Decoder);
    const TransmissionResult& result = word.transmitted;
    const Decoding& decoding = result.decoding;
    const BlockCode& code = word.corrector->code();
    //: Makes a sentence of a verdict, such as "One error corrected"
    report.addText({explain(code, result, values.order())}, CorrectTr::tr("%1.").arg(titleOf(result)));
    NamedValues list(values.order());
    list.bits(CorrectTr::tr("Received"), result.received, Ink::Message, result.error)
        .bits(CorrectTr::tr("Syndrome"), decoding.syndrome, Ink::Text);
    if (decoding.powers.size() > 1) {
        std::vector<Bits> syndromes = code.syndromes();
        if (code.parity) {
            syndromes.insert(syndromes.begin(), Bits(code.checkBits()));
        }
        for (const std::size_t power : decoding.powers) {
            //: %1 is a bit's name, such as D3
            list.bits(CorrectTr::tr("Syndrome of %1").arg(plainName(code, power)), syndromes[power],
                      Ink::Muted);
        }
    }
    if (decoding.status == Status::Corrected) {
        list.bits(CorrectTr::tr("Corrected"), decoding.corrected, Ink::Message,
                  decoding.corrected ^ result.sent.word);
    }
    if (decoding.status != Status::Uncorrectable) {
        list.bits(CorrectTr::tr("Message"), decoding.message, Ink::Message);
    }
    list.addTo(report);
}

QString codeConclusion(const SceneValues& values) {
    return strengthText(minDistanceOf(codedWordOf(values, CorrectPart::Decoder).corrector->code()));
}

QString decoderConclusion(const SceneValues& values) {
    const TransmissionResult result = codedWordOf(values, CorrectPart::Decoder).transmitted;
    const QString message = digitsText(result.decoding.message, values.order());
    switch (result.outcome) {
    case DecodeOutcome::Corrected:
        return CorrectTr::tr("A receiver that corrects errors would repair it, and deliver the message %1.")
            .arg(message);
    case DecodeOutcome::Flagged:
        return CorrectTr::tr("A receiver that corrects errors could not repair it.");
    case DecodeOutcome::Wrong:
        return CorrectTr::tr("A receiver that corrects errors would deliver the wrong message %1.")
            .arg(message);
    case DecodeOutcome::Clean:
        break;
    }
    return {};
}

}  // namespace crclab
