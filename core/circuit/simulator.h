#pragma once

#include <cstdint>
#include <vector>

#include "core/circuit/netlist.h"

namespace crclab {

/// Evaluates a netlist gate by gate. Each net carries 64 lanes: 64 independent copies of the circuit. The
/// netlist must outlive the simulator.
class Simulator {
public:
    using Lanes = std::uint64_t;

    /// Every net starts at 0.
    explicit Simulator(const Netlist& netlist);

    /// Sets an input or a flip-flop.
    void drive(Net net, Lanes value) { values_[net] = value; }
    /// Evaluates all gates from the current inputs and flip-flops.
    void settle();
    /// The clock edge: all flip-flops take their settled inputs at once.
    void clock();

    Lanes lanes(Net net) const { return values_[net]; }
    /// The value in lane 0.
    bool isHigh(Net net) const { return (values_[net] & 1) != 0; }
    /// Lane 0 of every net.
    std::vector<bool> levels() const;

private:
    struct Latch {
        Net output;
        Net input;
        Lanes next;
    };

    const Netlist* netlist_;
    std::vector<Lanes> values_;
    std::vector<Net> gates_;
    std::vector<Latch> latches_;
};

}  // namespace crclab
