#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"
#include "ui/text/verdict_text.h"

namespace crclab {
namespace {

ExitStatus runCheck(const Arguments& arguments) {
    const GeneratorReading generator = generatorFrom(arguments);
    const Bits word = wordFrom(arguments, generator.generator).bits;
    const ViewOptions view = viewFrom(arguments);
    const Reception reception = transmit(word, errorFrom(arguments, word), false);
    const Division division(reception.received, generator.generator);
    const Verdict verdict = verdictOf(reception, generator.generator, division.remainder());
    const bool ok = verdict != Verdict::Detected;

    Output output;
    if (arguments.has("json")) {
        QJsonObject result{{"received", digitsText(reception.received)},
                           {"remainder", digitsText(division.remainder())},
                           {"ok", ok},
                           {"message", digitsText(division.message())}};
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division);
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, division, view);
        }
        std::vector<std::pair<QString, InkedLine>> facts{
            {Tr::tr("Received"), {{digitsText(reception.received), Ink::Message}}}, generatorFact(generator)};
        if (!reception.error.isZero()) {
            facts.push_back({"E(x)", {{polynomialText(reception.error), Ink::Error}}});
        }
        facts.push_back(
            {Tr::tr("Remainder"), {{digitsText(division.remainder()), ok ? Ink::Remainder : Ink::Error}}});
        if (ok) {
            facts.push_back({Tr::tr("Message"), {{digitsText(division.message()), Ink::Message}}});
        }
        facts.push_back({Tr::tr("Verdict"),
                         {{titleOf(verdict), verdict == Verdict::Accepted ? Ink::Remainder : Ink::Error}}});
        if (!reception.error.isZero() && startedAsCodeword(reception, generator.generator)) {
            facts.push_back({QString(), {{reasonFor(diagnose(reception.error, generator.generator))}}});
        }
        output.facts(facts);
    }
    output.finish();
    return ok ? Done : ErrorDetected;
}

}  // namespace

Command checkCommand() {
    return {"check",
            "INPUT CODE [--error E] [--steps]",
            [] { return Tr::tr("Check a received word."); },
            inputOptionsAnd({"error", "steps", "layout", "zero-rows"}),
            Command::Needs::Nothing,
            runCheck};
}

}  // namespace crclab
