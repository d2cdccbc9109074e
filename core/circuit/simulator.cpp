#include "core/circuit/simulator.h"

namespace crclab {

Simulator::Simulator(const Netlist& netlist) : netlist_(&netlist), values_(netlist.size()) {
    for (Net net = 0; net < netlist.size(); ++net) {
        if (netlist[net].kind == PartKind::FlipFlop) {
            latches_.push_back({net, netlist[net].inputs.front(), 0});
        } else if (netlist[net].kind == PartKind::Xor) {
            gates_.push_back(net);
        }
    }
}

void Simulator::settle() {
    for (const Net gate : gates_) {
        Lanes value = 0;
        for (const Net input : (*netlist_)[gate].inputs) {
            value ^= values_[input];
        }
        values_[gate] = value;
    }
}

void Simulator::clock() {
    for (Latch& latch : latches_) {
        latch.next = values_[latch.input];
    }
    for (const Latch& latch : latches_) {
        values_[latch.output] = latch.next;
    }
}

std::vector<bool> Simulator::levels() const {
    std::vector<bool> all(values_.size());
    for (Net net = 0; net < netlist_->size(); ++net) {
        all[net] = isHigh(net);
    }
    return all;
}

}  // namespace crclab
