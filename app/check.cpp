#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_source.h"
#include "ui/features/inspect/model/file_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

/// Throws if --file is in a format with CRCs inside it, unless the whole file is a valid codeword.
void rejectContainerFile(const Arguments& arguments) {
    const auto source = openSource(arguments.value("file"));
    const FileFormat format = source && !arguments.has("error") ? formatOf(**source) : FileFormat::Other;
    if (format == FileFormat::Other) {
        return;
    }
    try {
        const Code code = codeFrom(arguments, arguments.order());
        if (Trace(Side::Receiver, wordFrom(arguments, code, arguments.order()).bits, code.generator(),
                  SerialForm::Divider, code.model)
                .accepts()) {
            return;
        }
    } catch (const UsageError&) {  // NOLINT(bugprone-empty-catch): the error below is more helpful
    }
    throw UsageError{
        //: %1 is a file format, such as png or zip
        CommandTr::tr("This is a %1 file, which is not one codeword but has CRCs inside it. Check those "
                      "with crclab inspect.")
            .arg(keywordOf(format))};
}

ExitStatus runCheck(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    rejectContainerFile(arguments);
    const Code code = codeFrom(arguments, order);
    const Input input = wordFrom(arguments, code, order);
    const Bits& word = input.bits;
    const ViewOptions view = viewFrom(arguments);
    const Reception reception = transmit(word, errorFrom(arguments, word, order), false);
    const Trace trace = traceFrom(arguments, Side::Receiver, reception.received, code, order);
    const Division& division = trace.division();
    const Verdict verdict = verdictOf(reception, trace);
    const bool ok = trace.accepts();
    const QString message = digitsText(trace.message(), order);
    const QString computed = code.model ? hexText(code.model->crcOf(trace.message())) : QString();

    if (arguments.has("json")) {
        QJsonObject result{{"received", digitsText(reception.received, order)},
                           {"remainder", digitsText(division.remainder(), order)},
                           {"ok", ok},
                           {"message", message}};
        if (code.model) {
            result["crc"] = computed;
            result["residue"] = hexText(code.model->checkBitsOf(division.remainder()));
        }
        if (arguments.has("steps")) {
            result["steps"] = stepsJson(division, order);
        }
        output.json(result);
    } else {
        if (arguments.has("steps")) {
            printSteps(output, trace, view, order);
        }
        Facts facts = factsOf(code, order);
        //: Label before the received word's bits
        facts.insert(facts.begin(),
                     {CommandTr::tr("Received"), {{digitsText(reception.received, order), Ink::Message}}});
        addReading(facts, input);
        if (!reception.error.isZero()) {
            facts.push_back({"E(x)", {{polynomialText(reception.error, order), Ink::Error}}});
        }
        facts.push_back({CommandTr::tr("Remainder"),
                         {{digitsText(division.remainder(), order), ok ? Ink::Remainder : Ink::Error}}});
        if (ok) {
            facts.push_back({CommandTr::tr("Message"), {{message, Ink::Message}}});
        }
        if (code.model) {
            facts.push_back({CommandTr::tr("CRC of the data"), {{"0x" + computed}}});
        }
        facts.push_back({CommandTr::tr("Verdict"),
                         {{titleOf(verdict), verdict == Verdict::Accepted ? Ink::Remainder : Ink::Error}}});
        if (code.model && !ok) {
            facts.push_back(
                {QString(), {{crcFinding(trace, input.isBytes() && !arguments.has("crc-order"))}}});
        }
        if (code.model) {
            facts.push_back({QString(), {{detailOf(verdict, trace, order)}}});
        }
        if (!reception.error.isZero() && startedAsCodeword(reception, trace)) {
            facts.push_back({QString(), {{reasonFor(diagnose(reception.error, code.generator()), order)}}});
        }
        output.facts(facts);
    }
    return ok ? Done : ErrorDetected;
}

}  // namespace

Command checkCommand() {
    return {"check", "INPUT CODE [--error E] [--steps] [--product] [--low-first]",
            CommandTr::tr("Check a received word."),
            inputOptionsAnd({"crc-order", "error", "steps", "layout", "zero-rows", "low-first", "product",
                             "preset", "form"}),
            runCheck};
}

}  // namespace crclab
