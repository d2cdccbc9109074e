#include "core/circuit/netlist.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace crclab {

Net Netlist::add(Part part) {
    assert(std::ranges::all_of(part.inputs, [this](Net input) { return input < size(); }));
    parts_.push_back(std::move(part));
    return size() - 1;
}

std::vector<Net> Netlist::addEach(PartKind kind, std::size_t count) {
    std::vector<Net> nets(count);
    for (std::size_t power = 0; power < count; ++power) {
        nets[power] = add({kind, {}, power});
    }
    return nets;
}

void Netlist::connect(Net flipFlop, Net input) {
    assert(parts_[flipFlop].kind == PartKind::FlipFlop);
    parts_[flipFlop].inputs = {input};
}

std::size_t Netlist::count(PartKind kind) const {
    return static_cast<std::size_t>(std::ranges::count(parts_, kind, &Part::kind));
}

}  // namespace crclab
