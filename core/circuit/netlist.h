#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace crclab {

/// Each part drives exactly one net, so a net is named by the index of its part.
using Net = std::uint32_t;

enum class PartKind {
    Input,
    Zero,
    FlipFlop,  ///< one input, taken at the clock edge
    Not,
    // Xor, And and Or take any number of inputs.
    Xor,
    And,
    Or,
};

struct Part {
    PartKind kind = PartKind::Zero;
    std::vector<Net> inputs{};
    std::size_t power = 0;  ///< the power of x that the part stands for
};

/// A circuit as data. A gate comes after the parts that feed it, so one pass in order settles every net.
class Netlist {
public:
    Net add(Part part);
    /// Adds a part without inputs for each power below `count`.
    std::vector<Net> addEach(PartKind kind, std::size_t count);
    /// Closes a loop: flip-flops are added first and given their input later.
    void connect(Net flipFlop, Net input);

    const Part& operator[](Net net) const { return parts_[net]; }
    Net size() const { return static_cast<Net>(parts_.size()); }
    std::size_t count(PartKind kind) const;

private:
    std::vector<Part> parts_;
};

}  // namespace crclab
