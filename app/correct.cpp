#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/correct/correction.h"
#include "core/trace/trace.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr Keywords<Status, 3> statusWords{
    {{{"clean", Status::Clean}, {"corrected", Status::Corrected}, {"uncorrectable", Status::Uncorrectable}}}};

std::size_t dataBitsOf(const Input& word, const Generator& generator, bool parity) {
    const std::size_t added = generator.degree() + (parity ? 1 : 0);
    if (word.bits.size() <= added) {
        throwOptionError(word.option, {.fault = Fault::WordTooShort, .number = added + 1});
    }
    if (const auto failure = checkDataBits(word.bits.size() - added)) {
        throwOptionError(word.option, *failure);
    }
    return word.bits.size() - added;
}

ExitStatus runCorrect(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    const Code chosen = codeFrom(arguments, order);
    Input word = inputFrom(arguments, order);
    const bool parity = arguments.has("parity");
    if (chosen.model && word.isBytes() && !parity) {
        word = wordFrom(arguments, chosen, order);
    }
    BlockCode code = blockCodeOf(traceFrom(arguments, Side::Sender, Bits(1), chosen, order),
                                 dataBitsOf(word, chosen.generator(), parity), parity);
    code.maxFlips = correctedFlipsFrom(arguments, code);
    const Corrector corrector(code);
    const TransmissionResult transmitted =
        corrector.receive(word.bits, errorFrom(arguments, word.bits, order));
    const Bits& received = transmitted.received;
    const Decoding& decoding = transmitted.decoding;

    if (arguments.has("json")) {
        QJsonObject json{
            {"received", digitsText(received, order)},
            {"syndrome", digitsText(decoding.syndrome, order)},
            {"status", statusWords.of(decoding.status)},
            {"power", decoding.powers.size() == 1 ? integerJson(decoding.powers.front()) : QJsonValue()},
            {"corrected", digitsText(decoding.corrected, order)},
            {"message", digitsText(decoding.message, order)}};
        if (arguments.has("up-to")) {
            json["powers"] = jsonArrayOf(decoding.powers, integerJson);
        }
        output.json(json);
    } else {
        const bool failed = decoding.status == Status::Uncorrectable;
        Facts facts = factsOf(chosen, order);
        facts.insert(facts.begin(),
                     {CommandTr::tr("Received"), {{digitsText(received, order), Ink::Message}}});
        addReading(facts, word);
        facts.push_back(
            {CommandTr::tr("Syndrome"), {{digitsText(decoding.syndrome, order), Ink::Remainder}}});
        if (!decoding.powers.empty()) {
            const QStringList terms = stringListOf(
                decoding.powers, [](std::size_t power) { return QStringLiteral("x^%1").arg(power); });
            //: Label before the corrected word's bits
            facts.push_back({CommandTr::tr("Corrected"),
                             {{digitsText(decoding.corrected, order), Ink::Message},
                              {"  (" + terms.join(", ") + u')', Ink::Muted}}});
        }
        if (!failed) {
            facts.push_back(
                {CommandTr::tr("Message"), {{digitsText(decoding.message, order), Ink::Message}}});
        }
        const Ink ink = failed || transmitted.outcome == DecodeOutcome::Wrong ? Ink::Error : Ink::Remainder;
        facts.push_back({CommandTr::tr("Verdict"), {{titleOf(transmitted), ink}}});
        facts.push_back({QString(), {{explain(corrector.code(), transmitted, order)}}});
        if (failed) {
            const MinDistance distance = minDistanceOf(code);
            facts.push_back({QString(), {{strengthText(distance)}}});
            if (const std::size_t flips =
                    std::min(correctableFlips(distance.value), maxCorrectedFlips(code.wordBits()));
                flips > code.maxFlips) {
                //: %1 is an option with its value, such as --up-to 3
                facts.push_back({QString(),
                                 {{CommandTr::tr("To correct more bits, add %1.")
                                       .arg("--up-to " + QString::number(flips))}}});
            }
        }
        output.facts(facts);
    }
    return decoding.status == Status::Uncorrectable ? ErrorDetected : Done;
}

}  // namespace

Command correctCommand() {
    return {
        "correct", "INPUT CODE [--error E] [--up-to T] [--parity] [--product] [--low-first]",
        CommandTr::tr("Correct the errors in a received word."),
        inputOptionsAnd({"crc-order", "error", "up-to", "parity", "low-first", "product", "preset", "form"}),
        runCorrect};
}

}  // namespace crclab
