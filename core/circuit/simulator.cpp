#include "core/circuit/simulator.h"

#include <span>

namespace crclab {

Simulator::Simulator(const Netlist& netlist) : netlist_(&netlist), values_(netlist.size()) {
    for (Net net = 0; net < netlist.size(); ++net) {
        if (netlist[net].kind == PartKind::FlipFlop) {
            latches_.push_back({net, netlist[net].inputs.front(), 0});
        } else if (!netlist[net].inputs.empty()) {
            gates_.push_back(net);
        }
    }
}

void Simulator::settle() {
    for (const Net gate : gates_) {
        const Part& part = (*netlist_)[gate];
        Lanes value = values_[part.inputs.front()];
        for (const Net input : std::span(part.inputs).subspan(1)) {
            if (part.kind == PartKind::Xor) {
                value ^= values_[input];
            } else {
                value = part.kind == PartKind::And ? value & values_[input] : value | values_[input];
            }
        }
        values_[gate] = part.kind == PartKind::Not ? ~value : value;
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
