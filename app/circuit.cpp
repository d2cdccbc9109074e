#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/division/trace.h"
#include "ui/text/circuit_text.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

/// In batches, so that a million clocks need no more memory than a thousand.
template <typename Visit>
void forEachClock(const CircuitRun& run, Visit visit) {
    constexpr std::size_t batch = 1024;
    for (std::size_t clock = 1; clock <= run.clockCount();) {
        for (const ClockRecord& record : run.records(clock, std::min(batch, run.clockCount() - clock + 1))) {
            visit(clock++, record);
        }
    }
}

void printClockTable(Output& output, const Trace& trace) {
    const QStringList names{Tr::tr("clock"), Tr::tr("in"), Tr::tr("register"), Tr::tr("out")};
    const qsizetype clockWidth =
        std::max(columnsOf(names[0]), QString::number(trace.clockCount()).size()) + 2;
    const qsizetype inWidth = columnsOf(names[1]) + 2;
    const qsizetype registerWidth = std::max(columnsOf(names[2]), static_cast<qsizetype>(trace.degree())) + 2;
    output.line({{padded(names[0], clockWidth) + padded(names[1], inWidth) + padded(names[2], registerWidth) +
                  names[3]}});
    forEachClock(trace.run(), [&](std::size_t clock, const ClockRecord& record) {
        output.line({{padded(QString::number(clock), clockWidth), Ink::Muted},
                     {padded(record.input ? "1" : "0", inWidth), Ink::Message},
                     {padded(digitsText(record.contents), registerWidth), Ink::Remainder},
                     {record.feedback ? "1" : "0", Ink::Quotient}});
    });
}

void printSerial(Output& output, const GeneratorReading& generator, const SerialCircuit& circuit) {
    constexpr std::size_t widestDiagram = 16;
    const LineSink sink = [&output](const InkedLine& line) { output.line(line); };
    const QString parts =
        listOfFacts({Tr::tr("%n flip-flop(s)", nullptr, howMany(circuit.netlist.count(PartKind::FlipFlop))),
                     Tr::tr("%n XOR gate(s)", nullptr, howMany(circuit.netlist.count(PartKind::Xor)))});
    output.facts(
        {generatorFact(generator),
         {Tr::tr("Circuit"),
          {{qString(patternOf(circuit))}, {"  " + listOfFacts({nameOf(circuit.form), parts}), Ink::Muted}}}});
    output.line();
    if (circuit.flipFlops.size() <= widestDiagram) {
        writeDiagram(circuit, sink);
        output.line();
    }
    writeEquations(circuit, sink);
}

ExitStatus runCircuit(const Arguments& arguments) {
    const GeneratorReading generator = generatorFrom(arguments);
    const SerialForm form = viewFrom(arguments).form;
    arguments.choice("format", {"text"});
    std::optional<Trace> trace;
    if (hasInput(arguments)) {
        trace.emplace(Side::Sender, inputFrom(arguments).bits, generator.generator, form);
    }

    Output output(arguments.has("output") ? std::optional(arguments.value("output")) : std::nullopt);
    if (arguments.has("json")) {
        QJsonObject result{
            {"generator", digitsText(generator.generator.bits())},
            {"form", formWords.of(form)},
            {"pattern", qString(patternOf(buildSerialCircuit(generator.generator, SerialForm::Divider)))}};
        if (trace) {
            QJsonArray registers;
            forEachClock(trace->run(), [&registers](std::size_t /*clock*/, const ClockRecord& record) {
                registers.append(digitsText(record.contents));
            });
            result["registers"] = registers;
        }
        output.json(result);
    } else {
        printSerial(output, generator, buildSerialCircuit(generator.generator, form));
        if (trace) {
            output.line();
            printClockTable(output, *trace);
        }
    }
    output.finish();
    return Done;
}

}  // namespace

Command circuitCommand() {
    return {"circuit",
            "CODE [INPUT] [--form FORM] [-o FILE]",
            [] { return Tr::tr("Describe a generator’s circuit, and clock a message through it."); },
            inputOptionsAnd({"form", "format", "output"}),
            Command::Needs::Nothing,
            runCircuit};
}

}  // namespace crclab
