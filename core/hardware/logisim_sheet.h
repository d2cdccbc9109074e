#pragma once

#include <compare>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace crclab::logisim {

/// Logisim's limit on the bits of a wire and on the inputs of a gate.
inline constexpr std::size_t maxBusBits = 32;

struct Point {
    int x = 0;
    int y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    auto operator<=>(const Point&) const = default;
};

enum class Library { Wiring, Gates, Arithmetic, Memory, Base, Project };

using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

/// One circuit of a Logisim file. Each part is placed by its output.
class Sheet {
public:
    explicit Sheet(std::string name) : name_(std::move(name)) {}

    /// An attribute without a value is left out.
    void part(Library library, const char* name, Point at, Attributes attributes = {});
    /// Returns the gate's inputs, from the top.
    std::vector<Point> gate(const char* name, Point at, std::size_t inputs);
    void tunnel(const std::string& label, Point at, const char* facing, std::size_t width = 1);
    /// Each input is a port on the left of the circuit's symbol, and each output on its right.
    void pin(const std::string& label, Point at, bool output, std::size_t width = 1);
    void text(const std::string& words, Point at);
    /// Wires join where one ends on another, and not where they merely cross.
    void wire(std::initializer_list<Point> path);

    struct Port {
        std::string label;
        bool output;
        std::size_t width;
        Point pin;
        Point offset;  ///< from the symbol's location
    };
    const std::vector<Port>& ports() const { return ports_; }

    void write(std::ostream& out) const;

private:
    std::string name_;
    std::ostringstream parts_;
    std::vector<std::pair<Point, Point>> wires_;
    std::vector<Port> ports_;
};

std::string writeProject(const char* version, const std::string& mainName,
                         std::initializer_list<const Sheet*> sheets);

}  // namespace crclab::logisim
