#include "core/hardware/logisim_sheet.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace crclab::logisim {
namespace {

constexpr int symbolWidth = 80;

std::ostream& operator<<(std::ostream& out, Point point) {
    return out << point.x << ',' << point.y;
}

Point transposed(Point point) {
    return {point.y, point.x};
}

/// The mouse buttons and the toolbar belong to a file: without them it has no context menu and no tools.
void writeTools(std::ostream& out) {
    const auto tool = [&out](Library library, const char* name) -> std::ostream& {
        return out << "    <tool lib=\"" << static_cast<int>(library) << "\" name=\"" << name << '"';
    };
    out << "  <mappings>\n";
    for (const char* button : {"Button2", "Button3", "Ctrl Button1"}) {
        tool(Library::Base, "Menu Tool") << " map=\"" << button << "\"/>\n";
    }
    out << "  </mappings>\n  <toolbar>\n";
    for (const char* name : {"Poke Tool", "Edit Tool", "Wiring Tool", "Text Tool"}) {
        tool(Library::Base, name) << "/>\n";
    }
    out << "    <sep/>\n";
    tool(Library::Wiring, "Pin") << R"(><a name="tristate" val="false"/></tool>)" << '\n';
    tool(Library::Wiring, "Pin") << R"(><a name="facing" val="west"/><a name="output" val="true"/></tool>)"
                                 << '\n';
    for (const char* name : {"NOT Gate", "AND Gate", "OR Gate", "XOR Gate"}) {
        tool(Library::Gates, name) << "/>\n";
    }
    tool(Library::Memory, "D Flip-Flop") << "/>\n  </toolbar>\n";
}

}  // namespace

std::vector<Slice> slicesOf(const std::string& name, std::size_t width) {
    std::vector<Slice> slices;
    for (std::size_t lowest = 0; lowest < width; lowest += maxBusBits) {
        slices.push_back({width > maxBusBits ? name + std::to_string(slices.size()) : name, lowest,
                          std::min(maxBusBits, width - lowest)});
    }
    return slices;
}

void Sheet::part(Library library, const char* name, Point at, const Attributes& attributes) {
    parts_ << "    <comp";
    if (library != Library::Project) {
        parts_ << " lib=\"" << static_cast<int>(library) << '"';
    }
    parts_ << " loc=\"(" << at << ")\" name=\"" << name << "\">\n";
    for (const auto& [key, value] : attributes) {
        if (key == "contents") {
            parts_ << "      <a name=\"contents\">" << value << "</a>\n";
        } else if (!value.empty()) {
            parts_ << "      <a name=\"" << key << "\" val=\"" << value << "\"/>\n";
        }
    }
    parts_ << "    </comp>\n";
}

void Sheet::constant(const Bits& value, Point at) {
    part(Library::Wiring, "Constant", at,
         {{"width", std::to_string(value.size())}, {"value", value.hex().insert(0, "0x")}});
}

std::vector<Point> Sheet::gate(const char* name, Point at, std::size_t inputs, std::size_t width) {
    const bool exclusive = std::string_view(name) == "XOR Gate";
    part(Library::Gates, name, at,
         {{"size", "30"},
          {"width", width > 1 ? std::to_string(width) : ""},
          {"inputs", std::to_string(inputs)},
          {"xor", exclusive ? "odd" : ""}});
    const int count = static_cast<int>(inputs);
    std::vector<Point> places;
    for (int input = 0; input < count; ++input) {
        // An even number of inputs leaves the middle free.
        const int skip = count % 2 == 0 && input >= count / 2 ? 10 : 0;
        places.push_back(at + Point{exclusive ? -40 : -30, 10 * (input - count / 2) + skip});
    }
    return places;
}

// In join() and split(), a wire turns the further from its spread end the further it is from the middle, so
// that no two cross.
Point Sheet::join(const char* gateName, std::span<const Point> sources, std::size_t width) {
    if (sources.size() == 1) {
        return sources.front();
    }
    if (sources.size() > maxBusBits) {
        std::vector halves{join(gateName, sources.first(sources.size() / 2), width),
                           join(gateName, sources.subspan(sources.size() / 2), width)};
        const int right = std::max(halves.front().x, halves.back().x);
        for (Point& half : halves) {
            wire({half, {right, half.y}});
            half.x = right;
        }
        return join(gateName, halves, width);
    }
    const int count = static_cast<int>(sources.size());
    const Point output{sources.front().x + 10 * (count / 2) + 60,
                       (sources.front().y + sources.back().y) / 20 * 10};
    const std::vector<Point> inputs = gate(gateName, output, sources.size(), width);
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const int turn = sources[index].x + 10 + std::abs(2 * static_cast<int>(index) - (count - 1)) / 2 * 10;
        wire({sources[index], {turn, sources[index].y}, {turn, inputs[index].y}, inputs[index]});
    }
    return output;
}

std::vector<Point> Sheet::split(Point root, std::size_t count, int pitch, bool toRight) {
    Attributes attributes{{"facing", toRight ? "east" : "west"},
                          {"fanout", std::to_string(count)},
                          {"incoming", std::to_string(count)},
                          {"appear", "center"}};
    const int side = toRight ? 1 : -1;
    std::vector<Point> ends;
    for (std::size_t index = 0; index < count; ++index) {
        attributes.emplace_back(std::to_string(count - 1 - index).insert(0, "bit"), std::to_string(index));
        const int fromMiddle = static_cast<int>(index) - static_cast<int>(count / 2);
        const Point leg = root + Point{20 * side, 10 * fromMiddle};
        const Point end = root + Point{splitReach(count) * side, pitch * fromMiddle};
        const int turn = end.x - 10 * (1 + std::abs(fromMiddle)) * side;
        wire({leg, {turn, leg.y}, {turn, end.y}, end});
        ends.push_back(end);
    }
    part(Library::Wiring, "Splitter", root, attributes);
    return ends;
}

int Sheet::busPort(const std::string& name, const std::vector<std::string>& labels, Point topLeft,
                   bool output) {
    constexpr int pitch = 20;
    int height = 0;
    for (const Slice& slice : slicesOf(name, labels.size())) {
        const int side = output ? -1 : 1;
        const Point root = topLeft + Point{output ? 80 + splitReach(slice.width) : 170,
                                           height + 20 + pitch * static_cast<int>(slice.width / 2)};
        pin(slice.label, root + Point{-10 * side, 0}, output, slice.width);
        wire({root + Point{-10 * side, 0}, root});
        std::size_t power = slice.lowest + slice.width;
        for (const Point end : split(root, slice.width, pitch, !output)) {
            tunnel(labels[--power], end, output ? "east" : "west");
        }
        height += pitch * static_cast<int>(slice.width) + 40;
    }
    return height;
}

void Sheet::tunnel(const std::string& label, Point at, const char* facing, std::size_t width) {
    part(Library::Wiring, "Tunnel", at,
         {{"facing", facing}, {"width", std::to_string(width)}, {"label", label}});
}

void Sheet::pin(const std::string& label, Point at, bool output, std::size_t width) {
    part(Library::Wiring, "Pin", at,
         {{"facing", output ? "west" : "east"},
          {"output", output ? "true" : "false"},
          {"tristate", "false"},
          {"width", std::to_string(width)},
          {"label", label},
          {"labelloc", output ? "east" : "west"}});
    const auto before = static_cast<int>(std::ranges::count(ports_, output, &Port::output));
    ports_.push_back({label, output, width, at, {output ? 0 : -symbolWidth, 30 * before}});
}

void Sheet::text(const std::string& words, Point at) {
    part(Library::Base, "Text", at, {{"text", words}, {"halign", "left"}});
}

void Sheet::wire(std::initializer_list<Point> path) {
    for (const Point* point = path.begin(); point + 1 < path.end(); ++point) {
        if (point[0] != point[1]) {
            wires_.push_back(std::minmax(point[0], point[1]));
        }
    }
}

void Sheet::write(std::ostream& out) const {
    int height = 130;
    for (const Port& port : ports_) {
        height = std::max(height, port.offset.y + 40);
    }
    out << "  <circuit name=\"" << name_ << "\">\n    <appear>\n"
        << "      <rect fill=\"none\" height=\"" << height
        << "\" stroke=\"#000000\" stroke-width=\"2\" width=\"" << symbolWidth << "\" x=\""
        << 200 - symbolWidth << "\" y=\"80\"/>\n"
        << "      <text font-family=\"SansSerif\" font-size=\"14\" text-anchor=\"middle\" x=\"160\" "
           "y=\"150\">"
        << name_ << "</text>\n";
    for (const Port& port : ports_) {
        const int half = port.output ? 5 : 4;
        out << "      <circ-port height=\"" << 2 * half << "\" pin=\"" << port.pin << "\" width=\""
            << 2 * half << "\" x=\"" << 200 + port.offset.x - half << "\" y=\"" << 100 + port.offset.y - half
            << "\"/>\n";
    }
    out << "      <circ-anchor facing=\"east\" height=\"6\" width=\"6\" x=\"197\" y=\"97\"/>\n"
           "    </appear>\n";

    // In the file, a junction is the end of every wire that meets there.
    std::set<Point> ends;
    std::set<Point> transposedEnds;  // in the order of rows
    for (const auto& [from, to] : wires_) {
        ends.insert({from, to});
        transposedEnds.insert({transposed(from), transposed(to)});
    }
    for (const auto& [from, to] : wires_) {
        const bool isVertical = from.x == to.x;
        const auto turned = [isVertical](Point point) { return isVertical ? point : transposed(point); };
        auto at = (isVertical ? ends : transposedEnds).find(turned(from));
        for (Point start = from; start != to;) {
            const Point end = turned(*++at);
            out << "    <wire from=\"(" << std::exchange(start, end) << ")\" to=\"(" << end << ")\"/>\n";
        }
    }
    out << parts_.str() << "  </circuit>\n";
}

std::string writeProject(const char* version, const std::vector<const Sheet*>& sheets) {
    std::ostringstream out;
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<project source=\"" << version
        << "\" version=\"1.0\">\n";
    int number = 0;
    for (const char* library : {"Wiring", "Gates", "Arithmetic", "Memory", "Base", "Plexers", "I/O"}) {
        out << "  <lib desc=\"#" << library << "\" name=\"" << number++ << "\"/>\n";
    }
    out << "  <main name=\"" << sheets.front()->name() << "\"/>\n";
    writeTools(out);
    for (const Sheet* sheet : sheets) {
        sheet->write(out);
    }
    out << "</project>\n";
    return out.str();
}

}  // namespace crclab::logisim
