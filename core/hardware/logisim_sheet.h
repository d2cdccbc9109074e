#pragma once

#include <compare>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <span>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "core/algebra/bits.h"

namespace crclab::logisim {

/// Logisim's limit on the bits of a wire and on the inputs of a gate.
inline constexpr std::size_t maxBusBits = 32;

struct Point {
    int x = 0;
    int y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    auto operator<=>(const Point&) const = default;
};

enum class Library { Wiring, Gates, Arithmetic, Memory, Base, Plexers, Project };

using Attributes = std::vector<std::pair<std::string, std::string>>;

/// The part of a wide value that one wire carries.
struct Slice {
    std::string label;
    std::size_t lowest;  ///< the power of its last bit
    std::size_t width;

    Bits of(const Bits& value) const { return value.lowest(lowest + width).slice(0, width); }
};

/// One slice, or for more than 32 bits several: name0 holds the lowest powers.
std::vector<Slice> slicesOf(const std::string& name, std::size_t width);

/// One circuit of a Logisim file. Each part is placed by its output.
class Sheet {
public:
    explicit Sheet(std::string name) : name_(std::move(name)) {}

    /// An attribute without a value is left out.
    void part(Library library, const char* name, Point at, const Attributes& attributes = {});
    void constant(const Bits& value, Point at);
    /// Returns the gate's inputs, from the top.
    std::vector<Point> gate(const char* name, Point at, std::size_t inputs, std::size_t width = 1);
    /// Joins `sources`, which stand evenly spaced in a column, in one gate or a tree of them. Returns the
    /// output, which for a single source is that source.
    Point join(const char* gateName, std::span<const Point> sources, std::size_t width = 1);
    /// Splits the bus at `root` into single wires, which end `pitch` apart, splitReach() to its right or
    /// left. Returns their ends, the highest bit first.
    std::vector<Point> split(Point root, std::size_t count, int pitch, bool toRight);
    static int splitReach(std::size_t count) { return 10 * static_cast<int>(count / 2) + 40; }
    /// Adds a pin, and for each of its bits the tunnel that `labels` names by power. Returns the height used.
    int busPort(const std::string& name, const std::vector<std::string>& labels, Point topLeft, bool output);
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
    const std::string& name() const { return name_; }
    const std::vector<Port>& ports() const { return ports_; }

    void write(std::ostream& out) const;

private:
    std::string name_;
    std::ostringstream parts_;
    std::vector<std::pair<Point, Point>> wires_;
    std::vector<Port> ports_;
};

/// The first sheet is the main circuit.
std::string writeProject(const char* version, const std::vector<const Sheet*>& sheets);

}  // namespace crclab::logisim
