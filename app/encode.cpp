#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/trace/trace.h"
#include "ui/language/tr.h"
#include "ui/text/model_text.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

ExitStatus runEncode(const Arguments& arguments) {
    const Input input = inputFrom(arguments);
    const Code code = codeFrom(arguments);
    const ViewOptions view = viewFrom(arguments);
    const Trace trace(Side::Sender, input.messageFor(code), code.generator(), SerialForm::Divider,
                      code.model);
    const Division& division = trace.division();
    const QString message = digitsText(trace.word());
    const QString remainder = digitsText(division.remainder());
    const Bits crc = code.model ? code.model->finish(division.remainder()) : division.remainder();
    const Bits codeword = trace.codeword();
    const QString parity = arguments.has("parity") ? QString::number(codeword.weight() % 2) : QString();
    const bool inBytes = code.model && input.isBytes();
    const Bits wire = inBytes ? Model::bytesOf(crc, isLittleEndian(arguments, *code.model)) : Bits();

    Output output;
    if (arguments.has("json")) {
        QJsonObject result{{"message", message},
                           {"generator", digitsText(code.generator().bits())},
                           {"quotient", digitsText(division.quotient())},
                           {"remainder", remainder},
                           {"codeword", digitsText(codeword) + parity},
                           {"crc", hexText(crc)}};
        if (code.model) {
            result["model"] = qString(writeModel(*code.model));
        }
        if (inBytes) {
            result["wire"] = hexText(wire);
        }
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division);
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, division, view);
        }
        Facts facts = factsOf(code);
        facts.insert(facts.begin(),
                     {Tr::tr("Message"),
                      {{message, Ink::Message}, {"  " + countOfBits(input.bits.size()), Ink::Muted}}});
        addReading(facts, input);
        facts.push_back({Tr::tr("Quotient"), {{digitsText(division.quotient()), Ink::Quotient}}});
        facts.push_back(
            {Tr::tr("Remainder"),
             {{remainder, Ink::Remainder}, {"  0x" + hexText(division.remainder()), Ink::Muted}}});
        facts.push_back({Tr::tr("Codeword"),
                         {{message, Ink::Message},
                          {digitsText(codeword.lowest(trace.degree())), Ink::Remainder},
                          {parity}}});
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
            "INPUT CODE [--steps] [--parity]",
            [] { return Tr::tr("Compute a message’s remainder and codeword."); },
            inputOptionsAnd({"crc-order", "parity", "steps", "layout", "zero-rows"}),
            Command::Needs::Nothing,
            runEncode};
}

}  // namespace crclab
