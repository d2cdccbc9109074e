#include <algorithm>
#include <bit>

#include "core/hardware/logisim_blocks.h"
#include "core/hardware/module.h"

namespace crclab {
namespace {

using logisim::Library;
using logisim::maxBusBits;
using logisim::Point;
using logisim::Sheet;

std::string numbered(const char* name, std::size_t number) {
    return std::string(name).append(std::to_string(number));
}

/// Adds the port crc, with an inverter for each bit that a model's final XOR flips.
void addRegisterPort(Sheet& sheet, const HardwareModule& module, int top) {
    std::vector<std::string> labels;
    Point inverter{700, top + 20};
    for (const Net net : module.outputs.front().nets) {
        const Part& part = module.netlist[net];
        if (part.kind == PartKind::Not) {
            const std::string source = numbered("r", module.netlist[part.inputs.front()].power);
            labels.push_back('n' + source);
            sheet.part(Library::Gates, "NOT Gate", inverter);
            sheet.tunnel(source, inverter + Point{-30, 0}, "east");
            sheet.tunnel(labels.back(), inverter, "west");
            inverter.y += 30;
        } else {
            labels.push_back(numbered("r", part.power));
        }
    }
    sheet.busPort("crc", labels, {0, top}, true);
}

/// Adds a gate that passes its upper input while the lower is 1, and otherwise gives `value`.
std::vector<Point> addResetGate(Sheet& sheet, Point at, bool value) {
    if (!value) {
        return sheet.gate("AND Gate", at, 2);
    }
    sheet.part(Library::Gates, "OR Gate", at, {{"size", "30"}, {"inputs", "2"}, {"negate1", "true"}});
    return {at + Point{-30, -10}, at + Point{-40, 10}};
}

/// Where the rails under the register meet one stage of it.
struct Taps {
    int clockX;
    int enableX;
};

/// Logisim-evolution's flip-flop has no enable, so a register of one bit takes its place there.
Taps addFlipFlop(Sheet& sheet, LogisimEdition edition, Point data, Point q, int clockY, int enableY) {
    if (edition == LogisimEdition::Original) {
        sheet.part(Library::Memory, "D Flip-Flop", q);
        sheet.wire({data, q + Point{-40, 20}});
        sheet.wire({{q.x - 50, clockY}, q + Point{-50, 0}, q + Point{-40, 0}});
        sheet.wire({{q.x - 20, enableY}, q + Point{-20, 30}});
        return {q.x - 50, q.x - 20};
    }
    sheet.part(Library::Memory, "Register", q, {{"width", "1"}, {"appearance", "classic"}});
    sheet.wire({data, q + Point{-50, 20}, q + Point{-50, 0}, q + Point{-30, 0}});
    sheet.wire({{q.x - 20, clockY}, q + Point{-20, 20}});
    sheet.wire({{q.x - 40, enableY}, q + Point{-40, 10}, q + Point{-30, 10}});
    return {q.x - 20, q.x - 40};
}

/// Logisim's flip-flops face right, so the register runs from x^0 on the left.
void drawSerial(Sheet& sheet, const HardwareModule& module, LogisimEdition edition) {
    constexpr int pitch = 190;
    constexpr int railY = 110;
    constexpr int chainY = 170;
    constexpr int keepY = 240;
    constexpr int clockY = 280;
    constexpr int enableY = 320;
    const Netlist& netlist = module.netlist;
    const bool premultiplied = module.form == SerialForm::Premultiplied;

    sheet.pin("clk", {80, clockY}, false);
    sheet.pin("rst", {80, keepY}, false);
    sheet.pin("en", {80, enableY + 10}, false);
    const Point input{80, premultiplied ? railY - 30 : chainY};
    sheet.pin("din", input, false);
    // The reset is synchronous: it forces the starting value onto the D inputs and enables the clock.
    sheet.part(Library::Gates, "NOT Gate", {160, keepY});
    const std::vector<Point> enable = sheet.gate("OR Gate", {160, enableY}, 2);
    sheet.wire({{80, keepY}, {130, keepY}});
    sheet.wire({{110, keepY}, {110, enable[0].y}, enable[0]});
    sheet.wire({{80, enableY + 10}, enable[1]});

    Point source = input;
    std::optional<int> firstTap;
    Taps last{};
    int x = 200;
    for (const Net flipFlop : module.flipFlops) {
        const Net arriving = netlist[flipFlop].inputs.front();
        const std::vector<Point> keep =
            addResetGate(sheet, {x + 100, chainY + 20}, module.reset.hasPower(netlist[flipFlop].power));
        if (netlist[arriving].kind == PartKind::Zero) {
            sheet.part(Library::Wiring, "Constant", keep[0], {{"value", "0x0"}});
        } else if (premultiplied && arriving == module.feedback) {
            sheet.wire({{x + 40, railY}, {x + 40, keep[0].y}, keep[0]});
            firstTap = x + 40;
        } else if (netlist[arriving].kind == PartKind::Xor) {
            const std::vector<Point> gate = sheet.gate("XOR Gate", {x + 50, chainY - 10}, 2);
            sheet.wire({{x, railY}, {x, gate[0].y}, gate[0]});
            sheet.wire({source, gate[1]});
            sheet.wire({{x + 50, chainY - 10}, {x + 60, chainY - 10}, {x + 60, keep[0].y}, keep[0]});
            firstTap = firstTap.value_or(x);
        } else {
            sheet.wire({source, {x + 60, chainY}, {x + 60, keep[0].y}, keep[0]});
        }
        const Point q{x + 160, chainY};
        last = addFlipFlop(sheet, edition, {x + 100, chainY + 20}, q, clockY, enableY);
        sheet.wire({{x + 60, keepY}, {x + 60, keep[1].y}, keep[1]});

        sheet.wire({q, q + Point{10, 0}, q + Point{10, -20}});
        sheet.tunnel(numbered("r", netlist[flipFlop].power), q + Point{10, -20}, "south");
        source = q + Point{10, 0};
        x += pitch;
    }
    sheet.wire({{160, keepY}, {x - pitch + 60, keepY}});
    sheet.wire({{80, clockY}, {last.clockX, clockY}});
    sheet.wire({{160, enableY}, {last.enableX, enableY}});
    if (premultiplied) {
        const std::vector<Point> gate = sheet.gate("XOR Gate", {x + 60, chainY - 10}, 2);
        sheet.wire({input, {x + 10, input.y}, {x + 10, gate[0].y}, gate[0]});
        sheet.wire({source, gate[1]});
        source = {x + 60, chainY - 10};
    }
    if (firstTap) {
        sheet.wire({source, source + Point{20, 0}, {source.x + 20, railY}, {*firstTap, railY}});
    }
    addRegisterPort(sheet, module, enableY + 40);
}

/// Drives tunnel `result` with whether tunnel `signal` equals `value`.
void addComparison(Sheet& sheet, const std::string& signal, const Bits& value, const std::string& result,
                   Point at) {
    sheet.part(Library::Arithmetic, "Comparator", at, {{"width", std::to_string(value.size())}});
    sheet.tunnel(signal, at + Point{-40, -10}, "east", value.size());
    sheet.constant(value, at + Point{-40, 10});
    sheet.tunnel(result, at, "west");
}

/// Adds a counter that resets the circuit at 0, steps through the message in a ROM, and then stops.
void addFeeder(Sheet& sheet, const Bits& message, LogisimEdition edition) {
    const Bits input = concatenate(Bits(1), message);
    const auto addressBits = std::max<std::size_t>(2, std::bit_width(input.size()));
    std::string contents = std::to_string(addressBits).insert(0, "addr/data: ").append(" 1\n");
    for (std::size_t index = 0; index < input.size(); ++index) {
        contents.append(input[index] ? "1" : "0").append(index % 32 == 31 ? "\n" : " ");
    }
    sheet.part(Library::Wiring, "Clock", {80, 100});
    sheet.tunnel("clk", {80, 100}, "west");
    addComparison(sheet, "count", Bits(addressBits), "rst", {620, 290});
    sheet.part(Library::Gates, "NOT Gate", {130, 200});
    sheet.tunnel("halt", {100, 200}, "east");
    sheet.tunnel("en", {130, 200}, "west");

    const Bits maxCount = Bits::fromNumber(~std::uint64_t{0}, addressBits);
    const bool isEvolution = edition == LogisimEdition::Evolution;
    sheet.part(Library::Memory, "Counter", {280, 120},
               {{"width", std::to_string(addressBits)},
                {"max", maxCount.hex().insert(0, "0x")},
                {"appearance", isEvolution ? "classic" : ""}});
    sheet.tunnel("en", {250, 130}, "east");
    sheet.tunnel("clk", {260, 140}, "north");
    sheet.wire({{280, 120}, {320, 120}, {360, 120}});
    sheet.tunnel("count", {320, 120}, "south", addressBits);
    // Logisim places a ROM by its output, and Logisim-evolution by its corner.
    sheet.part(Library::Memory, "ROM", isEvolution ? Point{360, 110} : Point{500, 120},
               {{"addrWidth", std::to_string(addressBits)},
                {"dataWidth", "1"},
                {"contents", contents},
                {"appearance", isEvolution ? "classic" : ""}});
    sheet.tunnel("din", isEvolution ? Point{600, 170} : Point{500, 120}, "west");
    addComparison(sheet, "count", Bits::fromNumber(input.size(), addressBits), "halt", {400, 290});
}

/// The 32 bits of `value` that the port named ...0, ...1 and so on carries.
Bits portValue(const Bits& value, const Sheet::Port& port) {
    const std::size_t part =
        value.size() > maxBusBits ? static_cast<std::size_t>(port.label.back() - '0') : 0;
    return value.slice(value.size() - part * maxBusBits - port.width, port.width);
}

void drawBench(Sheet& bench, const Sheet& circuit, const HardwareModule& module, LogisimEdition edition,
               const BenchCase& one) {
    const Point symbol{260, 380};
    bench.text("Enabling ticks in the Simulate menu runs the test. When halt is 1, ok must be 1.", {30, 30});
    bench.part(Library::Project, module.name.c_str(), symbol);
    if (module.isClocked()) {
        addFeeder(bench, one.input, edition);
    } else {
        bench.constant(Bits::fromNumber(1, 1), {80, 100});
        bench.tunnel("halt", {80, 100}, "west");
    }
    const auto show = [&bench](const std::string& name, Point at, std::size_t width) {
        bench.tunnel(name, at, "east", width);
        bench.pin(name, at, true, width);
    };
    int y = symbol.y;
    for (const Sheet::Port& port : circuit.ports()) {
        if (!port.output && !module.isClocked()) {
            bench.constant(portValue(one.input, port), symbol + port.offset);
            continue;
        }
        bench.tunnel(port.label, symbol + port.offset, port.output ? "west" : "east", port.width);
        if (port.output) {
            const auto output = std::ranges::find_if(module.outputs, [&port](const OutputPort& whole) {
                return port.label.starts_with(whole.name);
            });
            const Bits& expected = one.expected[static_cast<std::size_t>(output - module.outputs.begin())];
            const std::string ok =
                output->name == "crc" ? port.label.substr(3).insert(0, "ok") : "ok_" + port.label;
            addComparison(bench, port.label, portValue(expected, port), ok, {540, y});
            show(port.label, {780, y}, port.width);
            show(ok, {1080, y}, 1);
            y += 100;
        }
    }
    show("halt", {1080, 290}, 1);
}

}  // namespace

std::string writeLogisim(const HardwareModule& module, LogisimEdition edition,
                         const std::vector<BenchCase>& bench) {
    // Logisim-evolution warns about a file of an older version, and changes the shapes of its parts.
    const char* version = edition == LogisimEdition::Evolution ? "3.8.0" : "2.7.1";
    Sheet circuit(module.name);
    int y = 0;
    for (const std::string& line : module.description()) {
        circuit.text(line, {30, y += 16});
    }
    Sheet encoder(module.name + "_encoder");
    Sheet top(module.name + "_top");
    std::vector<const Sheet*> sheets{&circuit};
    if (module.isClocked()) {
        drawSerial(circuit, module, edition);
    } else if (module.isDecoder) {
        logisim::drawDecoder(circuit, *module.block);
        logisim::drawEncoder(encoder, *module.block, {.codeword = true});
        logisim::drawChannel(top, *module.block, encoder, circuit);
        sheets = {&top, &encoder, &circuit};
    } else {
        logisim::drawEncoder(circuit, *module.block,
                             {.crc = true,
                              .reflected = module.model && module.model->reflectOut,
                              .codeword = module.hasParity()});
    }
    Sheet test(module.name + "_tb");
    if (!bench.empty()) {
        drawBench(test, circuit, module, edition, bench.front());
        sheets.insert(sheets.begin(), &test);
    }
    return logisim::writeProject(version, sheets);
}

}  // namespace crclab
