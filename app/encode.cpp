#include <algorithm>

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

void printProduct(Output& output, const Arguments& arguments, const Input& input, const Code& code,
                  const Trace& trace) {
    const BitOrder order = arguments.order();
    const QString codeword =
        digitsText(concatenate(trace.codeword(), parityOf(arguments, trace.codeword())), order);
    if (arguments.has("json")) {
        QJsonObject result{{"message", digitsText(trace.word(), order)},
                           {"generator", digitsText(code.generator().bits(), order)},
                           {"codeword", codeword}};
        if (arguments.has("steps")) {
            result["steps"] = jsonArrayOf(trace.word().powers(), [](std::size_t shift) {
                return QJsonObject{{"shift", static_cast<qint64>(shift)}};
            });
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, trace, viewFrom(arguments), order);
        }
        Facts facts = givenFacts(input, code, trace, order);
        facts.push_back(
            {CommandTr::tr("Codeword"),
             {{codeword, Ink::Quotient}, {"  " + CommandTr::tr("Non-systematic code"), Ink::Muted}}});
        output.facts(facts);
    }
}

ExitStatus runEncode(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    const Input input = inputFrom(arguments, order);
    const Code code = codeFrom(arguments, order);
    const ViewOptions view = viewFrom(arguments);
    const Trace trace = traceFrom(arguments, Side::Sender, input.messageFor(code), code, order);
    if (trace.multiplies()) {
        printProduct(output, arguments, input, code, trace);
        return Done;
    }
    const Division& division = trace.division();
    const QString message = digitsText(trace.word(), order);
    const QString remainder = digitsText(division.remainder(), order);
    const Bits crc = code.model ? code.model->finish(division.remainder()) : division.remainder();
    const Bits codeword = trace.codeword();
    const QString parity = digitsText(parityOf(arguments, codeword), order);
    const bool inBytes = code.model && input.isBytes();
    const Bits wire = inBytes ? Model::bytesOf(crc, isLittleEndian(arguments, *code.model)) : Bits();

    if (arguments.has("json")) {
        QJsonObject result{
            {"message", message},
            {"generator", digitsText(code.generator().bits(), order)},
            {"quotient", digitsText(division.quotient(), order)},
            {"remainder", remainder},
            {"codeword", digitsText(concatenate(codeword, parityOf(arguments, codeword)), order)},
            {"crc", hexText(crc)}};
        if (code.model) {
            result["model"] = qString(writeModel(*code.model));
        }
        if (inBytes) {
            result["wire"] = hexText(wire);
        }
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division, order);
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, trace, view, order);
        }
        Facts facts = givenFacts(input, code, trace, order);
        facts.push_back(
            {CommandTr::tr("Quotient"), {{digitsText(division.quotient(), order), Ink::Quotient}}});
        facts.push_back(
            {CommandTr::tr("Remainder"),
             {{remainder, Ink::Remainder}, {"  0x" + hexText(division.remainder()), Ink::Muted}}});
        InkedLine parts{{message, Ink::Message},
                        {digitsText(codeword.lowest(trace.degree()), order), Ink::Remainder},
                        {parity}};
        if (isLowFirst(order)) {
            std::ranges::reverse(parts);
        }
        facts.push_back({CommandTr::tr("Codeword"), parts});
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
    return Done;
}

}  // namespace

Command encodeCommand() {
    return {"encode", "INPUT CODE [--steps] [--parity] [--product] [--low-first]",
            CommandTr::tr("Compute a message’s remainder and codeword."),
            inputOptionsAnd({"crc-order", "parity", "steps", "layout", "zero-rows", "low-first", "product",
                             "preset", "form"}),
            runEncode};
}

}  // namespace crclab
