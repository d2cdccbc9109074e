#include <algorithm>
#include <bit>
#include <map>

#include "core/hardware/logisim_sheet.h"
#include "core/hardware/module.h"

namespace crclab {
namespace {

using logisim::Library;
using logisim::maxBusBits;
using logisim::Point;
using logisim::Sheet;

int asInt(std::size_t count) {
    return static_cast<int>(count);
}

std::string numbered(const char* name, std::size_t number) {
    return std::string(name).append(std::to_string(number));
}

/// Adds a bus port, split into several if it has more than 32 bits: name0 holds the lowest powers. Each bit
/// gets a tunnel named `bit` plus its power. Returns the height used.
int addBusPort(Sheet& sheet, const char* name, const char* bit, std::size_t width, Point top, bool output) {
    int height = 0;
    for (std::size_t first = 0; first < width; first += maxBusBits) {
        const std::size_t count = std::min(maxBusBits, width - first);
        const Point at = top + Point{0, height + 20};
        sheet.pin(width > maxBusBits ? numbered(name, first / maxBusBits) : name, at, output, count);
        // The splitter lies along the top, and its legs fan out to tunnels underneath.
        const int side = output ? -1 : 1;
        const Point root = at + Point{20 * side, 0};
        sheet.wire({at, root});
        sheet.part(Library::Wiring, "Splitter", root,
                   {{"facing", "south"},
                    {"fanout", std::to_string(count)},
                    {"incoming", std::to_string(count)},
                    {"appear", output ? "right" : "left"}});
        for (std::size_t index = 0; index < count; ++index) {
            const int place = asInt(output ? index : count - 1 - index);  // outwards from the root
            const Point leg = root + Point{10 * (place + 1) * side, 20};
            const int turn = leg.y + 10 * (asInt(count) - place);
            const Point end{root.x + (40 * place + 10) * side, leg.y + 10 * asInt(count) + 10};
            sheet.wire({leg, {leg.x, turn}, {end.x, turn}, end});
            sheet.tunnel(numbered(bit, first + index), end, "north");
        }
        height += 10 * asInt(count) + 110;
    }
    return height;
}

/// Drives the port `crc` from the register or the gates, with a model's reflection and final XOR.
void addOutputs(Sheet& sheet, const HardwareModule& module, int top) {
    const std::size_t count = module.outputs.size();
    const char* plain = module.isClocked() ? "r" : "c";
    for (std::size_t power = 0; power < count && module.model; ++power) {
        const Part& part = module.netlist[module.outputs[power]];
        const Point at{140 + 170 * asInt(power % 8), top + 40 * asInt(power / 8)};
        if (part.kind == PartKind::Not) {
            sheet.part(Library::Gates, "NOT Gate", at);
        } else {
            sheet.wire({at + Point{-30, 0}, at});
        }
        sheet.tunnel(numbered(plain, module.model->reflectOut ? count - 1 - power : power),
                     at + Point{-30, 0}, "east");
        sheet.tunnel(numbered("out", power), at, "west");
    }
    const Point corner{120 + 40 * asInt(std::min(count, maxBusBits)),
                       top + (module.model ? 40 * asInt((count + 7) / 8) : 0)};
    addBusPort(sheet, "crc", module.model ? "out" : plain, count, corner, true);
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
    addOutputs(sheet, module, enableY + 60);
}

/// Draws the parallel form as a matrix: data bits run down the page, and each gate taps its own.
void drawParallel(Sheet& sheet, const HardwareModule& module) {
    const std::size_t count = module.inputs.size();
    const int top = 100 + addBusPort(sheet, "data", "d", count, {160, 70}, false);
    const auto railX = [&](Net input) { return 100 + 40 * asInt(count - 1 - module.netlist[input].power); };
    const int gateX = 140 + 40 * asInt(count);
    std::map<Net, int> railEnds;
    const auto tap = [&](Net input, Point to) {
        sheet.wire({{railX(input), to.y}, to});
        railEnds[input] = to.y;
    };

    int y = top + 20;
    for (std::size_t power = module.outputs.size(); power-- > 0;) {
        const bool reflected = module.model && module.model->reflectOut;
        const Net output = module.outputs[reflected ? module.outputs.size() - 1 - power : power];
        const Net net =
            module.netlist[output].kind == PartKind::Not ? module.netlist[output].inputs.front() : output;
        const Part& part = module.netlist[net];
        std::vector<Point> ends;
        const std::size_t groups = (part.inputs.size() + maxBusBits - 1) / maxBusBits;
        for (std::size_t group = 0, first = 0; group < groups; ++group) {
            const std::size_t size = (part.inputs.size() - first) / (groups - group);
            ends.push_back({gateX, y + 10 * asInt(size / 2)});
            for (const Point place : sheet.gate("XOR Gate", ends.back(), size)) {
                tap(part.inputs[part.inputs.size() - 1 - first++], place);
            }
            y += 10 * asInt(size) + 30;
        }
        if (ends.empty()) {
            ends.push_back({gateX, std::exchange(y, y + 40)});
            if (part.kind == PartKind::Zero) {
                sheet.part(Library::Wiring, "Constant", ends[0], {{"value", "0x0"}});
            } else {
                tap(net, ends[0]);
            }
        }
        Point result = ends[0];
        if (ends.size() == 2) {
            result = ends[0] + Point{70, 10};
            const std::vector<Point> join = sheet.gate("XOR Gate", result, 2);
            sheet.wire({ends[0], join[0]});
            sheet.wire({ends[1], ends[1] + Point{20, 0}, {ends[1].x + 20, join[1].y}, join[1]});
        }
        sheet.tunnel(numbered("c", power), result, "west");
    }
    for (const auto& [input, end] : railEnds) {
        sheet.tunnel(numbered("d", module.netlist[input].power), {railX(input), top}, "south");
        sheet.wire({{railX(input), top}, {railX(input), end}});
    }
    addOutputs(sheet, module, y + 20);
}

void addConstant(Sheet& sheet, const Bits& value, Point at) {
    sheet.part(Library::Wiring, "Constant", at,
               {{"width", std::to_string(value.size())}, {"value", value.hex().insert(0, "0x")}});
}

/// Drives tunnel `result` with whether tunnel `signal` equals `value`.
void addComparison(Sheet& sheet, const std::string& signal, const Bits& value, const std::string& result,
                   Point at) {
    sheet.part(Library::Arithmetic, "Comparator", at, {{"width", std::to_string(value.size())}});
    sheet.tunnel(signal, at + Point{-40, -10}, "east", value.size());
    addConstant(sheet, value, at + Point{-40, 10});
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
        addConstant(bench, Bits::fromNumber(1, 1), {80, 100});
        bench.tunnel("halt", {80, 100}, "west");
    }
    const auto show = [&bench](const std::string& name, Point at, std::size_t width) {
        bench.tunnel(name, at, "east", width);
        bench.pin(name, at, true, width);
    };
    int y = symbol.y;
    for (const Sheet::Port& port : circuit.ports()) {
        if (!port.output && !module.isClocked()) {
            addConstant(bench, portValue(one.input, port), symbol + port.offset);
            continue;
        }
        bench.tunnel(port.label, symbol + port.offset, port.output ? "west" : "east", port.width);
        if (port.output) {
            const std::string ok = port.label.substr(3).insert(0, "ok");
            addComparison(bench, port.label, portValue(one.expected, port), ok, {480, y});
            show(port.label, {620, y}, port.width);
            show(ok, {840, y}, 1);
            y += 100;
        }
    }
    show("halt", {840, 290}, 1);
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
    if (module.isClocked()) {
        drawSerial(circuit, module, edition);
    } else {
        drawParallel(circuit, module);
    }
    if (bench.empty()) {
        return logisim::writeProject(version, module.name, {&circuit});
    }
    Sheet test(module.name + "_tb");
    drawBench(test, circuit, module, edition, bench.front());
    return logisim::writeProject(version, module.name + "_tb", {&test, &circuit});
}

}  // namespace crclab
