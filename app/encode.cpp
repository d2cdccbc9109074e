#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

ExitStatus runEncode(const Arguments& arguments) {
    const Bits message = inputFrom(arguments).bits;
    const GeneratorReading generator = generatorFrom(arguments);
    const ViewOptions view = viewFrom(arguments);
    const Division division = Division::ofMessage(message, generator.generator);
    const QString remainder = digitsText(division.remainder());
    const QString crc = qString(division.remainder().hex());

    const Bits codeword = division.codeword();
    const QString parity = arguments.has("parity") ? QString::number(codeword.weight() % 2) : QString();

    Output output;
    if (arguments.has("json")) {
        QJsonObject result{{"message", digitsText(message)},
                           {"generator", digitsText(generator.generator.bits())},
                           {"quotient", digitsText(division.quotient())},
                           {"remainder", remainder},
                           {"codeword", digitsText(codeword) + parity},
                           {"crc", crc}};
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division);
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, division, view);
        }
        output.facts(
            {{Tr::tr("Message"),
              {{digitsText(message), Ink::Message}, {"  " + countOfBits(message.size()), Ink::Muted}}},
             generatorFact(generator),
             {Tr::tr("Quotient"), {{digitsText(division.quotient()), Ink::Quotient}}},
             {Tr::tr("Remainder"), {{remainder, Ink::Remainder}, {"  0x" + crc, Ink::Muted}}},
             {Tr::tr("Codeword"),
              {{digitsText(message), Ink::Message}, {remainder, Ink::Remainder}, {parity}}}});
    }
    output.finish();
    return Done;
}

}  // namespace

Command encodeCommand() {
    return {"encode",
            "INPUT CODE [--steps] [--parity]",
            [] { return Tr::tr("Compute a message’s remainder and codeword."); },
            inputOptionsAnd({"parity", "steps", "layout", "zero-rows"}),
            Command::Needs::Nothing,
            runEncode};
}

}  // namespace crclab
