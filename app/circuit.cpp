#include <algorithm>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/correct/correction.h"
#include "core/hardware/module.h"
#include "core/notation/write.h"
#include "core/trace/trace.h"
#include "ui/features/code/model/code_text.h"
#include "ui/model/text/circuit_text.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/narration.h"
#include "ui/render/export/hardware.h"

namespace crclab {
namespace {

/// Visits the clocks in batches, so that a million need no more memory than a thousand.
template <typename Visit>
void forEachClock(const CircuitRun& run, Visit visit) {
    constexpr std::size_t batch = 1024;
    for (std::size_t clock = 1; clock <= run.clockCount();) {
        for (const ClockRecord& record : run.records(clock, std::min(batch, run.clockCount() - clock + 1))) {
            visit(clock++, record);
        }
    }
}

void printClockTable(Output& output, const Trace& trace, BitOrder order) {
    //: Column heading: the clock's number
    const QStringList names{CommandTr::tr("clock"),
                            //: Column heading: the input bit
                            CommandTr::tr("in"),
                            //: Column heading: the register's contents
                            CommandTr::tr("register"),
                            //: Column heading: the output bit
                            CommandTr::tr("out")};
    const qsizetype clockWidth =
        std::max(columnsOf(names[0]), QString::number(trace.clockCount()).size()) + 2;
    const qsizetype inWidth = columnsOf(names[1]) + 2;
    const qsizetype registerWidth = std::max(columnsOf(names[2]), static_cast<qsizetype>(trace.degree())) + 2;
    output.line({{padded(names[0], clockWidth) + padded(names[1], inWidth) + padded(names[2], registerWidth) +
                  names[3]}});
    if (!trace.preset().empty()) {
        output.line({{padded("0", clockWidth + inWidth), Ink::Muted},
                     {digitsText(trace.preset(), order), Ink::Remainder}});
    }
    forEachClock(trace.run(), [&](std::size_t clock, const ClockRecord& record) {
        output.line({{padded(QString::number(clock), clockWidth), Ink::Muted},
                     {padded(record.input ? "1" : "0", inWidth), Ink::Message},
                     {padded(digitsText(record.contents, order), registerWidth), Ink::Remainder},
                     {record.output ? "1" : "0", Ink::Quotient}});
    });
}

void printSerial(Output& output, const Code& chosen, const SerialCircuit& circuit, bool mirrored,
                 BitOrder order) {
    constexpr std::size_t maxDiagramDegree = 16;
    const LineSink sink = output.sink();
    const QString parts = listOfFacts(
        {CommandTr::tr("%n flip-flop(s)", nullptr, pluralCount(circuit.netlist.count(PartKind::FlipFlop))),
         CommandTr::tr("%n XOR gate(s)", nullptr, pluralCount(circuit.netlist.count(PartKind::Xor)))});
    Facts facts = factsOf(chosen, order);
    facts.push_back({CommandTr::tr("Circuit"),
                     {{patternText(circuit, order, mirrored)},
                      {"  " + listOfFacts({nameOf(circuit.form), parts}), Ink::Muted}}});
    output.facts(facts);
    output.line();
    if (circuit.flipFlops.size() <= maxDiagramDegree) {
        writeDiagram(circuit, sink, order, mirrored);
        output.line();
    }
    writeEquations(circuit, sink);
}

void writeSerial(Output& output, const Arguments& arguments, const Code& chosen, QJsonObject result) {
    const BitOrder order = arguments.order();
    const Coding coding = codingFrom(arguments, chosen, order);
    const ViewOptions view = viewFrom(arguments);
    std::optional<Trace> trace;
    if (hasInput(arguments) || arguments.has("preset")) {
        const Bits message = hasInput(arguments)
                                 ? inputFrom(arguments, order).messageFor(chosen)
                                 : zerosForAPeriod(chosen.generator(), coding.preset, view.form);
        trace = traceFrom(arguments, Side::Sender, message, chosen, order);
    }
    const std::optional<FreeRun> run = trace ? trace->freeRun() : std::nullopt;
    if (!arguments.has("json")) {
        printSerial(
            output, chosen,
            buildSerialCircuit(chosen.generator(), coding.product ? SerialForm::Multiplier : view.form),
            view.mirroredCircuit, order);
        if (trace) {
            output.line();
            printClockTable(output, *trace, order);
        }
        if (run) {
            output.line();
            output.line({{describe(*run)}});
        }
        return;
    }
    if (coding.product) {
        result["form"] = "multiplier";
    }
    if (run) {
        result["period"] = run->period ? integerJson(*run->period) : QJsonValue();
    }
    if (trace) {
        QJsonArray registers;
        forEachClock(trace->run(), [&](std::size_t /*clock*/, const ClockRecord& record) {
            registers.append(digitsText(record.contents, order));
        });
        result["registers"] = registers;
    }
    output.json(result);
}

void writeParallel(Output& output, const Arguments& arguments, const Code& chosen, QJsonObject result) {
    const BitOrder order = arguments.order();
    const auto [code, data] = parallelFrom(arguments, chosen, order);
    const ParallelEncoder encoder(code);
    const QString remainder = digitsText(
        valueOf(encoder.check, evaluate(encoder.netlist, encoder.data, data)) ^
            (chosen.model
                 ? Division(chosen.model->dividendOf(Bits(code.dataBits)), code.generator).remainder()
                 : Bits()),
        order);
    QJsonArray constants;
    Facts facts = factsOf(chosen, order);
    for (const Bits& constant : code.constants()) {
        constants.append(digitsText(constant, order));
        facts.push_back({QStringLiteral("R%1").arg(constants.size()),
                         {{digitsText(constant, order), Ink::Generator},
                          {"  0x" + qString(constant.hex()), Ink::Muted}}});
    }
    result["constants"] = constants;
    if (!data.empty()) {
        result["remainder"] = remainder;
        facts.push_back({CommandTr::tr("Remainder"), {{remainder, Ink::Remainder}}});
    }
    if (arguments.has("json")) {
        output.json(result);
        return;
    }
    output.facts(facts);
    output.line();
    const Trace trace(Side::Sender, Bits(1), code.generator, SerialForm::Divider, chosen.model);
    writeEquations(blockCodeOf(trace, code.dataBits, false), output.sink());
}

constexpr Keywords<ExportFormat, 5> circuitFormatWords{
    {{{"text", ExportFormat::Text},
      {"verilog", ExportFormat::Verilog},
      {"vhdl", ExportFormat::Vhdl},
      {"logisim", ExportFormat::Logisim},
      {"logisim-evolution", ExportFormat::LogisimEvolution}}}};

/// The module, and the message for its test bench, which is empty without INPUT.
std::pair<HardwareModule, Bits> moduleFrom(const Arguments& arguments, const Code& chosen,
                                           const QString& form) {
    const Coding coding = codingFrom(arguments, chosen, arguments.order());
    if (coding.product) {
        throw UsageError{"--product: " + productHardwareError()};
    }
    if (form == "parallel" || form == "decoder") {
        auto [code, data] = parallelFrom(arguments, chosen, arguments.order());
        code.parity = arguments.has("parity");
        const auto make = form == "parallel" ? HardwareModule::parallel : HardwareModule::decoder;
        return {make(code, chosen.model, {coding.preset}), data};
    }
    const Bits message =
        hasInput(arguments) ? inputFrom(arguments, arguments.order()).messageFor(chosen) : Bits();
    if (form != "wide") {
        return {
            HardwareModule::serial(chosen.generator(), *formWords.find(form), chosen.model, coding.preset),
            message};
    }
    const std::optional<std::size_t> dataBits = arguments.number("data-bits", 1, maxWideBits);
    if (!dataBits) {
        throw needsError("--form wide", "--data-bits");
    }
    if (message.size() % *dataBits != 0) {
        //: %1 is the number of bits that the circuit takes per clock
        throw UsageError{CommandTr::tr("The message has %n bit(s), which do not fill whole clocks of %1.",
                                       nullptr, pluralCount(message.size()))
                             .arg(*dataBits)};
    }
    return {HardwareModule::wide(chosen.generator(), *dataBits, chosen.model,
                                 {coding.preset, SerialForm::Premultiplied}),
            message};
}

QString hardwareText(const Arguments& arguments, const Code& chosen, const QString& form,
                     ExportFormat format) {
    auto [module, message] = moduleFrom(arguments, chosen, form);
    if (arguments.has("name")) {
        module.name = arguments.value("name").toStdString();
        if (const auto error = checkHardwareName(module.name, format)) {
            throw UsageError{"--name: " + describe(*error, arguments.value("name"))};
        }
    }
    return QString::fromUtf8(
        writeHardware(module, format, arguments.has("testbench") ? std::optional(message) : std::nullopt));
}

ExitStatus runCircuit(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    const Code chosen = codeFrom(arguments, order);
    const QString form =
        arguments.choice("form", formWords.all() << "parallel" << "decoder" << "wide").value_or("divider");
    const bool isBlock = form == "parallel" || form == "decoder";
    const QMap<QString, ExportFormat> formatsBySuffix{{"v", ExportFormat::Verilog},
                                                      {"vhd", ExportFormat::Vhdl},
                                                      {"vhdl", ExportFormat::Vhdl},
                                                      {"circ", ExportFormat::Logisim}};
    const QString suffix = outputSuffix(arguments);
    const ExportFormat format =
        arguments.choice("format", circuitFormatWords)
            .value_or(formatsBySuffix.value(
                suffix, form == "wide" || form == "decoder" ? ExportFormat::Verilog : ExportFormat::Text));
    arguments.checkNeeds({"data-bits"}, "--form parallel|decoder|wide", isBlock || form == "wide");
    arguments.checkNeeds({"parity"}, "--form parallel|decoder", isBlock);
    if (form == "decoder" && format == ExportFormat::Text) {
        throw needsError("--form decoder", "--format verilog|vhdl|logisim|logisim-evolution");
    }
    if (form == "wide" && !isHdl(format)) {
        throw needsError("--form wide", "--format verilog|vhdl");
    }
    for (const char* option : {"testbench", "name", "parity"}) {
        if (arguments.has(option) && format == ExportFormat::Text) {
            throw UsageError{
                CommandTr::tr("The option %1 needs a hardware format.").arg(QStringLiteral("--") + option)};
        }
    }
    arguments.checkNeeds({"preset", "product"}, "--form divider|premultiplied",
                         format != ExportFormat::Text || form != "parallel");
    if (QStringList{"png", "svg", "pdf", "gif", "tex"}.contains(suffix)) {
        throw UsageError{
            CommandTr::tr("This command writes text. For a picture, use crclab export --view circuit.")};
    }
    output.setFile(arguments.optionalValue("output"));
    QJsonObject result{
        {"generator", digitsText(chosen.generator().bits(), order)},
        {"form", form},
        {"pattern", patternText(buildSerialCircuit(chosen.generator(), SerialForm::Divider), order)}};
    if (format == ExportFormat::Text && form == "parallel") {
        writeParallel(output, arguments, chosen, result);
    } else if (format == ExportFormat::Text) {
        writeSerial(output, arguments, chosen, result);
    } else if (const QString source = hardwareText(arguments, chosen, form, format); arguments.has("json")) {
        result["source"] = source;
        output.json(result);
    } else {
        output.write(source.toUtf8());
    }
    return Done;
}

}  // namespace

Command circuitCommand() {
    return {"circuit",
            "CODE [INPUT] [--form FORM] [--preset BITS] [--data-bits K] [--format FORMAT] [--name NAME] [-o "
            "FILE]",
            CommandTr::tr("Describe a generator’s circuit, and clock a message through it."),
            inputOptionsAnd({"form", "data-bits", "format", "name", "testbench", "output", "low-first",
                             "preset", "product", "mirror", "parity"}),
            runCircuit};
}

}  // namespace crclab
