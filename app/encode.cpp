#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/trace/trace.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// The even parity bit of the codeword; empty without --parity.
Bits parityOf(const Arguments& arguments, const Bits& codeword) {
    return arguments.has("parity") ? Bits::fromNumber(codeword.weight() % 2, 1) : Bits();
}

Facts givenFacts(const Input& input, const Code& code, const Trace& trace, BitOrder order) {
    Facts facts = factsOf(code, order);
    facts.insert(facts.begin(), {CommandTr::tr("Message"),
                                 {{digitsText(trace.word(), order), Ink::Message},
                                  {"  " + countOfBits(input.bits.size()), Ink::Muted}}});
    addReading(facts, input);
    return facts;
}

ExitStatus printProduct(const Arguments& arguments, const Input& input, const Code& code,
                        const Trace& trace) {
    const QString codeword =
        digitsText(concatenate(trace.codeword(), parityOf(arguments, trace.codeword())), arguments.order());
    Output output;
    if (arguments.has("json")) {
        QJsonObject result{{"message", digitsText(trace.word(), arguments.order())},
                           {"generator", digitsText(code.generator().bits(), arguments.order())},
                           {"codeword", codeword}};
        if (arguments.has("steps")) {
            QJsonArray steps;
            for (const std::size_t shift : trace.word().powers()) {
                steps.append(QJsonObject{{"shift", static_cast<qint64>(shift)}});
            }
            result["steps"] = steps;
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, trace, viewFrom(arguments), arguments.order());
        }
        Facts facts = givenFacts(input, code, trace, arguments.order());
        facts.push_back(
            {CommandTr::tr("Codeword"),
             {{codeword, Ink::Quotient}, {"  " + CommandTr::tr("Non-systematic code"), Ink::Muted}}});
        output.facts(facts);
    }
    output.finish();
    return Done;
}

ExitStatus runEncode(const Arguments& arguments) {
    const Input input = inputFrom(arguments, arguments.order());
    const Code code = codeFrom(arguments, arguments.order());
    const ViewOptions view = viewFrom(arguments);
    const Trace trace = traceFrom(arguments, Side::Sender, input.messageFor(code), code, arguments.order());
    if (trace.multiplies()) {
        return printProduct(arguments, input, code, trace);
    }
    const Division& division = trace.division();
    const QString message = digitsText(trace.word(), arguments.order());
    const QString remainder = digitsText(division.remainder(), arguments.order());
    const Bits crc = code.model ? code.model->finish(division.remainder()) : division.remainder();
    const Bits codeword = trace.codeword();
    const QString parity = digitsText(parityOf(arguments, codeword), arguments.order());
    const bool inBytes = code.model && input.isBytes();
    const Bits wire = inBytes ? Model::bytesOf(crc, isLittleEndian(arguments, *code.model)) : Bits();

    Output output;
    if (arguments.has("json")) {
        QJsonObject result{
            {"message", message},
            {"generator", digitsText(code.generator().bits(), arguments.order())},
            {"quotient", digitsText(division.quotient(), arguments.order())},
            {"remainder", remainder},
            {"codeword", digitsText(concatenate(codeword, parityOf(arguments, codeword)), arguments.order())},
            {"crc", hexText(crc)}};
        if (code.model) {
            result["model"] = qString(writeModel(*code.model));
        }
        if (inBytes) {
            result["wire"] = hexText(wire);
        }
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division, arguments.order());
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, trace, view, arguments.order());
        }
        Facts facts = givenFacts(input, code, trace, arguments.order());
        facts.push_back({CommandTr::tr("Quotient"),
                         {{digitsText(division.quotient(), arguments.order()), Ink::Quotient}}});
        facts.push_back(
            {CommandTr::tr("Remainder"),
             {{remainder, Ink::Remainder}, {"  0x" + hexText(division.remainder()), Ink::Muted}}});
        facts.push_back(
            {CommandTr::tr("Codeword"),
             wordLine({{message, Ink::Message},
                       {digitsText(codeword.lowest(trace.degree()), arguments.order()), Ink::Remainder},
                       {parity}},
                      arguments.order())});
        if (code.model) {
            facts.push_back({"CRC", {{"0x" + hexText(crc), Ink::Remainder}}});
        }
        if (inBytes) {
            facts.push_back({nameOf(ModelStage::Wire),
                             {{qString(writeHexBytes(input.bits)) + u' ', Ink::Message},
                              {qString(writeHexBytes(wire)), Ink::Remainder}}});
        }
        output.facts(facts);
    }
    output.finish();
    return Done;
}

}  // namespace

Command encodeCommand() {
    return {"encode",
            "INPUT CODE [--steps] [--parity] [--product] [--low-first]",
            [] { return CommandTr::tr("Compute a message’s remainder and codeword."); },
            inputOptionsAnd({"crc-order", "parity", "steps", "layout", "zero-rows", "low-first", "product"}),
            Command::Needs::Nothing,
            runEncode};
}

}  // namespace crclab
