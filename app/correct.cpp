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

BlockCode codeFor(const Input& word, const Generator& generator, bool parity) {
    const std::size_t added = generator.degree() + (parity ? 1 : 0);
    if (word.bits.size() <= added) {
        throwOptionError(word.option, {.fault = Fault::WordTooShort, .number = added + 1});
    }
    if (const auto failure = checkDataBits(word.bits.size() - added)) {
        throwOptionError(word.option, *failure);
    }
    return {generator, word.bits.size() - added, parity};
}

ExitStatus runCorrect(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    const Code chosen = codeFrom(arguments, order);
    Input word = inputFrom(arguments, order);
    const bool parity = arguments.has("parity");
    if (chosen.model && word.isBytes() && !parity) {
        word = wordFrom(arguments, chosen, order);
    }
    const Corrector corrector(codeFor(word, chosen.generator(), parity));
    const BlockCode& code = corrector.code();
    const Bits error = errorFrom(arguments, word.bits, order);
    const Bits received = word.bits ^ error;
    // A model's codeword is the plain code's codeword XOR the model's codeword for an all-zero message.
    Bits offset = Trace(Side::Sender, Bits(code.dataBits), code.generator, SerialForm::Divider, chosen.model)
                      .codeword();
    if (parity) {
        offset.append(offset.weight() % 2 == 1);
    }
    Decoding decoding = corrector.decode(received ^ offset);
    decoding.corrected = decoding.corrected ^ offset;

    if (arguments.has("json")) {
        output.json(
            {{"received", digitsText(received, order)},
             {"syndrome", digitsText(decoding.syndrome, order)},
             {"status", statusWords.of(decoding.status)},
             {"power", decoding.power ? QJsonValue(static_cast<qint64>(*decoding.power)) : QJsonValue()},
             {"corrected", digitsText(decoding.corrected, order)},
             {"message", digitsText(decoding.message, order)}});
    } else {
        // When --error damaged a codeword, it is known whether the decoder was right.
        const TransmissionResult transmitted = corrector.pass(word.bits.slice(0, code.dataBits), error);
        const bool known = !error.isZero() && transmitted.sent.word == (word.bits ^ offset);
        const bool failed = decoding.status == Status::Uncorrectable;
        Facts facts = factsOf(chosen, order);
        facts.insert(facts.begin(),
                     {CommandTr::tr("Received"), {{digitsText(received, order), Ink::Message}}});
        addReading(facts, word);
        facts.push_back(
            {CommandTr::tr("Syndrome"), {{digitsText(decoding.syndrome, order), Ink::Remainder}}});
        if (decoding.power) {
            //: Label before the corrected word's bits
            facts.push_back({CommandTr::tr("Corrected"),
                             {{digitsText(decoding.corrected, order), Ink::Message},
                              {QStringLiteral("  (x^%1)").arg(*decoding.power), Ink::Muted}}});
        }
        if (!failed) {
            facts.push_back(
                {CommandTr::tr("Message"), {{digitsText(decoding.message, order), Ink::Message}}});
        }
        const Ink ink =
            failed || (known && transmitted.outcome == DecodeOutcome::Wrong) ? Ink::Error : Ink::Remainder;
        facts.push_back(
            {CommandTr::tr("Verdict"), {{known ? titleOf(transmitted) : titleOf(decoding.status), ink}}});
        facts.push_back(
            {QString(), {{known ? explain(code, transmitted, order) : explain(code, decoding, order)}}});
        output.facts(facts);
    }
    return decoding.status == Status::Uncorrectable ? ErrorDetected : Done;
}

}  // namespace

Command correctCommand() {
    return {"correct", "INPUT CODE [--error E] [--parity] [--low-first]",
            CommandTr::tr("Correct a single error in a received word."),
            inputOptionsAnd({"crc-order", "error", "parity", "low-first"}), runCorrect};
}

}  // namespace crclab
