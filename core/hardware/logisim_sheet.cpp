#include "core/hardware/logisim_sheet.h"

#include <algorithm>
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

void Sheet::part(Library library, const char* name, Point at, Attributes attributes) {
    parts_ << "    <comp";
    if (library != Library::Project) {
        parts_ << " lib=\"" << static_cast<int>(library) << '"';
    }
    parts_ << " loc=\"(" << at << ")\" name=\"" << name << "\">\n";
    for (const auto& [key, value] : attributes) {
        if (std::string_view(key) == "contents") {
            parts_ << "      <a name=\"contents\">" << value << "</a>\n";
        } else if (!value.empty()) {
            parts_ << "      <a name=\"" << key << "\" val=\"" << value << "\"/>\n";
        }
    }
    parts_ << "    </comp>\n";
}

std::vector<Point> Sheet::gate(const char* name, Point at, std::size_t inputs) {
    const bool exclusive = std::string_view(name) == "XOR Gate";
    part(Library::Gates, name, at,
         {{"size", "30"}, {"inputs", std::to_string(inputs)}, {"xor", exclusive ? "odd" : ""}});
    const int count = static_cast<int>(inputs);
    std::vector<Point> places;
    for (int input = 0; input < count; ++input) {
        // An even number of inputs leaves the middle free.
        const int skip = count % 2 == 0 && input >= count / 2 ? 10 : 0;
        places.push_back(at + Point{exclusive ? -40 : -30, 10 * (input - count / 2) + skip});
    }
    return places;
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

std::string writeProject(const char* version, const std::string& mainName,
                         std::initializer_list<const Sheet*> sheets) {
    std::ostringstream out;
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<project source=\"" << version
        << "\" version=\"1.0\">\n";
    int number = 0;
    for (const char* library : {"Wiring", "Gates", "Arithmetic", "Memory", "Base", "Plexers", "I/O"}) {
        out << "  <lib desc=\"#" << library << "\" name=\"" << number++ << "\"/>\n";
    }
    out << "  <main name=\"" << mainName << "\"/>\n";
    writeTools(out);
    for (const Sheet* sheet : sheets) {
        sheet->write(out);
    }
    out << "</project>\n";
    return out.str();
}

}  // namespace crclab::logisim
