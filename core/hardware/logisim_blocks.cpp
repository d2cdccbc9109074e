#include "core/hardware/logisim_blocks.h"

#include <algorithm>
#include <optional>

namespace crclab::logisim {
namespace {

using Labels = std::vector<std::string>;

constexpr int headingY = 110;  // below the description
constexpr int firstRowY = 160;
constexpr int rowsX = 480;  // to the right of the input port
constexpr int tunnelPitch = 20;

/// P, C1 and so on, then D1 and so on: the word's bits by power.
Labels bitLabels(const BlockCode& code) {
    Labels labels(code.parity ? 1 : 0, "P");
    for (std::size_t power = 0; power < code.codeBits(); ++power) {
        const bool isCheck = power < code.checkBits();
        labels.push_back((isCheck ? 'C' : 'D') +
                         std::to_string(power + 1 - (isCheck ? 0 : code.checkBits())));
    }
    return labels;
}

Labels prefixed(const char* prefix, Labels labels) {
    for (std::string& label : labels) {
        label.insert(0, prefix);
    }
    return labels;
}

Labels lastOf(const Labels& labels, std::size_t count) {
    return {labels.end() - static_cast<std::ptrdiff_t>(count), labels.end()};
}

/// Wires a constant to an input, far enough from it to be read.
void feed(Sheet& sheet, const Bits& value, Point input) {
    sheet.constant(value, input + Point{-10, 0});
    sheet.wire({input + Point{-10, 0}, input});
}

/// A gate of the tunnels `inputs`, which stand under `top`, the last one first. Returns its output.
Point joinTunnels(Sheet& sheet, const char* gate, const Labels& inputs, Point top) {
    std::vector<Point> sources;
    for (const auto& label : Labels(inputs.rbegin(), inputs.rend())) {
        sources.push_back(top + Point{0, tunnelPitch * static_cast<int>(sources.size())});
        sheet.tunnel(label, sources.back(), "east");
    }
    return sheet.join(gate, sources);
}

/// A selector for each of the bits `labels`, the last one on top, and their wide XOR. Returns the sum.
Point drawSelectors(Sheet& sheet, const BlockCode& code, const Labels& labels, const Slice& slice, int left,
                    int pitch) {
    const std::vector<Bits> constants = code.syndromes();
    const int x = left + 100 + 10 * static_cast<int>(slice.width);
    sheet.text("Constants and selectors", {left, headingY});
    std::vector<Point> selected;
    for (std::size_t row = 0; row < labels.size(); ++row) {
        const Point at{x, firstRowY + pitch * static_cast<int>(row)};
        const Bits constant = slice.of(constants[constants.size() - 1 - row]);
        sheet.part(Library::Plexers, "Multiplexer", at,
                   {{"width", std::to_string(slice.width)}, {"enable", "false"}});
        feed(sheet, Bits(slice.width), at + Point{-30, -10});
        feed(sheet, constant, at + Point{-30, 10});
        sheet.tunnel(labels[labels.size() - 1 - row], at + Point{-20, 20}, "north");
        const std::string name = row < code.dataBits ? 'R' + std::to_string(code.dataBits - row) + " = " : "";
        sheet.text(name + constant.digits(), {left, at.y + 35});
        selected.push_back(at);
    }
    if (const Bits offset = slice.of(code.offset); !offset.isZero()) {
        selected.push_back(selected.back() + Point{0, pitch});
        sheet.constant(offset, selected.back());
        sheet.text("offset", {left, selected.back().y + 5});
    }
    const Point sum = sheet.join("XOR Gate", selected, slice.width);
    sheet.text("Wide XOR", {std::max(sum.x - 60, left + 190), headingY});
    return sum;
}

/// Compares the bus with each pattern, the last one on top. Returns the column of the results.
int drawComparators(Sheet& sheet, const std::vector<Bits>& patterns, const Slice& slice, Point syndrome,
                    int pitch) {
    const int busX = syndrome.x + 120;
    const int x = busX + 130;
    const int lastY = firstRowY + pitch * static_cast<int>(patterns.size() - 1);
    sheet.text("Comparators", {x - 70, headingY});
    sheet.wire({syndrome, syndrome + Point{60, 0}, {busX, syndrome.y}});
    sheet.tunnel(slice.label, syndrome + Point{60, 0}, "south", slice.width);
    sheet.wire({{busX, firstRowY - 10}, {busX, std::max(lastY - 10, syndrome.y)}});
    for (std::size_t power = 0; power < patterns.size(); ++power) {
        const Point at{x, lastY - pitch * static_cast<int>(power)};
        sheet.part(Library::Arithmetic, "Comparator", at, {{"width", std::to_string(slice.width)}});
        sheet.wire({{busX, at.y - 10}, at + Point{-40, -10}});
        feed(sheet, slice.of(patterns[power]), at + Point{-40, 10});
    }
    return x;
}

/// Flips the bit if `match` and all the tunnels `conditions` are 1, or never if `conditions` is unset.
void drawCorrection(Sheet& sheet, const std::string& bit, Point match,
                    const std::optional<Labels>& conditions) {
    std::vector sources{match + Point{100, 0}};
    if (conditions) {
        sheet.wire({match, sources.front()});
    } else {
        sheet.constant(Bits(1), sources.front());
    }
    for (const std::string& condition : conditions.value_or(Labels())) {
        sources.push_back(sources.back() + Point{0, tunnelPitch});
        sheet.tunnel(condition, sources.back(), "east");
    }
    const Point flip = sheet.join("AND Gate", sources);
    const Point output{match.x + 340, flip.y + 10};
    const std::vector<Point> inputs = sheet.gate("XOR Gate", output, 2);
    sheet.wire({flip, {match.x + 220, flip.y}, inputs.front()});
    sheet.tunnel("flip_" + bit, {match.x + 220, flip.y}, "south");
    sheet.tunnel(bit, inputs.back(), "east");
    sheet.tunnel("out_" + bit, output, "west");
}

void addTunnelPin(Sheet& sheet, const Slice& slice, Point at, bool output) {
    sheet.pin(slice.label, at, output, slice.width);
    sheet.tunnel(slice.label, at, output ? "east" : "west", slice.width);
}

/// Adds the pins corrected and uncorrectable under `top`.
void drawVerdict(Sheet& sheet, const BlockCode& code, Point top) {
    addTunnelPin(sheet, {"corrected", 0, 1}, top + Point{150, 0}, true);
    addTunnelPin(sheet, {"uncorrectable", 0, 1}, top + Point{150, 40}, true);
    Point at = top + Point{110, 110};
    Labels damaged(code.parity ? 1 : 0, "odd");
    for (const Slice& slice : slicesOf("syndrome", code.checkBits())) {
        sheet.part(Library::Arithmetic, "Comparator", at + Point{40, 0},
                   {{"width", std::to_string(slice.width)}});
        sheet.tunnel(slice.label, at + Point{0, -10}, "east", slice.width);
        feed(sheet, Bits(slice.width), at + Point{0, 10});
        sheet.part(Library::Gates, "NOT Gate", at + Point{70, 0});
        damaged.push_back("nonzero_" + slice.label);
        sheet.tunnel(damaged.back(), at + Point{70, 0}, "west");
        at.y += 60;
    }
    at.x += 40;
    sheet.tunnel("damaged", joinTunnels(sheet, "OR Gate", damaged, at), "west");
    at.y += tunnelPitch * static_cast<int>(damaged.size()) + 30;
    sheet.tunnel("damaged", at, "east");
    sheet.part(Library::Gates, "NOT Gate", at + Point{0, 20});
    sheet.tunnel("corrected", at + Point{-30, 20}, "east");
    sheet.tunnel("uncorrectable", sheet.join("AND Gate", std::vector{at, at + Point{0, 20}}), "west");
    at.y += 80;
    sheet.tunnel("corrected", joinTunnels(sheet, "OR Gate", prefixed("flip_", bitLabels(code)), at), "west");
}

/// Places a circuit's symbol, with a tunnel on each port. An input called data gets the tunnel "message".
void addSymbol(Sheet& sheet, const Sheet& circuit, Point at) {
    sheet.part(Library::Project, circuit.name().c_str(), at);
    for (const Sheet::Port& port : circuit.ports()) {
        const bool isMessage = !port.output && port.label.starts_with("data");
        sheet.tunnel(isMessage ? "message" + port.label.substr(4) : port.label, at + port.offset,
                     port.output ? "west" : "east", port.width);
    }
}

}  // namespace

void drawEncoder(Sheet& sheet, const BlockCode& code, EncoderPorts ports) {
    constexpr int pitch = 80;
    const Labels word = bitLabels(code);
    const Labels data = lastOf(word, code.dataBits);
    Labels check = lastOf(word, code.codeBits());
    check.resize(code.checkBits());
    sheet.busPort("data", data, {0, firstRowY - 20}, false);
    int x = rowsX;
    for (const Slice& slice : slicesOf("check", code.checkBits())) {
        const Point sum = drawSelectors(sheet, code, data, slice, x, pitch);
        const Point root{sum.x + 20,
                         std::max(sum.y, firstRowY + tunnelPitch * static_cast<int>(slice.width / 2))};
        sheet.wire({sum, {sum.x + 10, sum.y}, {sum.x + 10, root.y}, root});
        std::size_t power = slice.lowest + slice.width;
        for (const Point end : sheet.split(root, slice.width, tunnelPitch, true)) {
            sheet.tunnel(check[--power], end, "west");
        }
        x = root.x + Sheet::splitReach(slice.width) + 80;
    }
    if (code.parity) {
        sheet.text("Overall parity", {x, headingY});
        const Point parity =
            joinTunnels(sheet, "XOR Gate", lastOf(word, code.codeBits()), {x + 40, firstRowY});
        sheet.tunnel("P", parity, "west");
        x = parity.x + 60;
    }
    Point corner{x, firstRowY - 20};
    if (ports.crc) {
        corner.y += sheet.busPort("crc", ports.reflected ? Labels(check.rbegin(), check.rend()) : check,
                                  corner, true);
    }
    if (ports.codeword) {
        sheet.busPort("codeword", word, corner, true);
    }
}

void drawDecoder(Sheet& sheet, const BlockCode& code) {
    const Labels word = bitLabels(code);
    const std::vector<Slice> slices = slicesOf("syndrome", code.checkBits());
    const int pitch = 60 + tunnelPitch * static_cast<int>(slices.size());
    const auto rowOf = [&](std::size_t power) {
        return firstRowY + pitch * static_cast<int>(word.size() - 1 - power);
    };
    std::vector<Bits> patterns = code.syndromes();
    patterns.insert(patterns.begin(), code.parity ? 1 : 0, Bits(code.checkBits()));

    const int parityY = firstRowY + 40 + sheet.busPort("received", word, {0, firstRowY - 20}, false);
    if (code.parity) {
        sheet.text("Overall parity", {30, parityY - 30});
        sheet.tunnel("odd", joinTunnels(sheet, "XOR Gate", word, {70, parityY}), "west");
    }
    std::vector<Labels> conditions(word.size(), Labels(code.parity ? 1 : 0, "odd"));
    int x = rowsX - 120;
    for (const Slice& slice : slices) {
        const Point syndrome =
            drawSelectors(sheet, code, lastOf(word, code.codeBits()), slice, x + 120, pitch);
        x = drawComparators(sheet, patterns, slice, syndrome, pitch);
        for (std::size_t power = 0; power < word.size() && &slice != &slices.back(); ++power) {
            conditions[power].push_back("match" + std::to_string(slice.lowest / maxBusBits) + '_' +
                                        word[power]);
            sheet.tunnel(conditions[power].back(), {x, rowOf(power)}, "west");
        }
    }
    sheet.text("Correcting XOR", {x + 280, headingY});
    for (std::size_t power = 0; power < word.size(); ++power) {
        const bool isUnique =
            std::ranges::count(patterns, patterns[power]) == 1 && (code.parity || !patterns[power].isZero());
        drawCorrection(sheet, word[power], {x, rowOf(power)},
                       isUnique ? std::optional(conditions[power]) : std::nullopt);
    }
    Point corner{x + 440, firstRowY - 20};
    corner.y += sheet.busPort("data", prefixed("out_", lastOf(word, code.dataBits)), corner, true) + 20;
    for (const Slice& slice : slices) {
        addTunnelPin(sheet, slice, corner + Point{150, 0}, true);
        corner.y += 90;
    }
    drawVerdict(sheet, code, corner);
}

void drawChannel(Sheet& sheet, const BlockCode& code, const Sheet& encoder, const Sheet& decoder) {
    constexpr int pitch = 40;
    constexpr int pinPitch = 90;
    sheet.text("With the Poke tool, set the message, and click a switch to flip that bit on its way.",
               {30, 30});
    Point at{190, 100};
    for (const Slice& slice : slicesOf("message", code.dataBits)) {
        addTunnelPin(sheet, slice, at, false);
        at.y += pinPitch;
    }
    addSymbol(sheet, encoder, at + Point{20, 0});

    const Labels word = bitLabels(code);
    const std::vector<Slice> sent = slicesOf("codeword", word.size());
    const std::vector<Slice> received = slicesOf("received", word.size());
    const int reach = Sheet::splitReach(sent.front().width);
    const int switchX = 400 + reach + 80;
    sheet.text("Error switches", {switchX - 60, 60});
    int top = 80;
    for (std::size_t part = sent.size(); part-- > 0;) {
        const Slice& slice = sent[part];
        const int ownReach = Sheet::splitReach(slice.width);
        const Point root{switchX - 80 - ownReach, top + pitch * static_cast<int>(slice.width / 2)};
        sheet.tunnel(slice.label, root, "east", slice.width);
        std::size_t power = slice.lowest + slice.width;
        for (const Point end : sheet.split(root, slice.width, pitch, true)) {
            const std::vector<Point> inputs = sheet.gate("XOR Gate", {switchX + 40, end.y + 10}, 2);
            sheet.wire({end, inputs.front()});
            sheet.pin(word[--power], inputs.back(), false);
        }
        const Point joined{switchX + 40 + ownReach, root.y + 10};
        sheet.split(joined, slice.width, pitch, false);
        sheet.tunnel(received[part].label, joined, "west", slice.width);
        top += pitch * static_cast<int>(slice.width) + 40;
    }

    const int decoderX = switchX + reach + 300;
    addSymbol(sheet, decoder, {decoderX, 100});
    at = {decoderX, 180 + 30 * static_cast<int>(decoder.ports().size())};
    for (const Sheet* circuit : {&encoder, &decoder}) {
        for (const Sheet::Port& port : circuit->ports()) {
            if (port.output || circuit == &decoder) {
                addTunnelPin(sheet, {port.label, 0, port.width}, at, true);
                at.y += port.width > 8 ? pinPitch : pitch;
            }
        }
    }
}

}  // namespace crclab::logisim
