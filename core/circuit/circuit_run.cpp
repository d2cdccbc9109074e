#include "core/circuit/circuit_run.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace crclab {

// Clocking a million bits one by one would take too long to follow a click. The circuit is linear, so
// the register after a block is the XOR of what the block's input does to an empty register and what
// each flip-flop that was set turns into. Both are simulated, 64 cases at a time in the lanes.
CircuitRun::CircuitRun(SerialCircuit circuit, Bits input, const Bits& start)
    : circuit_(std::move(circuit)), input_(std::move(input)), checkpoints_{toResidue(start)} {
    if (input_.size() < blockClocks) {
        return;
    }
    const std::vector<Residue> fromState = responsesToState();
    for (Residue state : responsesToInput()) {
        for (std::size_t power = 0; power < fromState.size(); ++power) {
            if (checkpoints_.back()[power]) {
                state ^= fromState[power];
            }
        }
        checkpoints_.push_back(state);
    }
}

std::vector<Residue> CircuitRun::responsesToState() const {
    std::vector<Residue> states;
    const std::size_t degree = circuit_.flipFlops.size();
    for (std::size_t first = 0; first < degree; first += laneCount) {
        const std::size_t count = std::min(laneCount, degree - first);
        Simulator simulator(circuit_.netlist);
        for (std::size_t lane = 0; lane < count; ++lane) {
            simulator.drive(circuit_.flipFlops[first + lane], Simulator::Lanes{1} << lane);
        }
        for (std::size_t clock = 0; clock < blockClocks; ++clock) {
            simulator.settle();
            simulator.clock();
        }
        collectLanes(simulator, count, states);
    }
    return states;
}

std::vector<Residue> CircuitRun::responsesToInput() const {
    std::vector<Residue> states;
    const std::size_t blocks = input_.size() / blockClocks;
    for (std::size_t first = 0; first < blocks; first += laneCount) {
        const std::size_t count = std::min(laneCount, blocks - first);
        Simulator simulator(circuit_.netlist);
        for (std::size_t clock = 0; clock < blockClocks; ++clock) {
            Simulator::Lanes bits = 0;
            for (std::size_t lane = 0; lane < count; ++lane) {
                bits |= static_cast<Simulator::Lanes>(input_[(first + lane) * blockClocks + clock]) << lane;
            }
            simulator.drive(circuit_.input, bits);
            simulator.settle();
            simulator.clock();
        }
        collectLanes(simulator, count, states);
    }
    return states;
}

void CircuitRun::collectLanes(const Simulator& simulator, std::size_t count,
                              std::vector<Residue>& states) const {
    for (std::size_t lane = 0; lane < count; ++lane) {
        Residue& state = states.emplace_back();
        for (std::size_t power = 0; power < circuit_.flipFlops.size(); ++power) {
            state[power] = ((simulator.lanes(circuit_.flipFlops[power]) >> lane) & 1) != 0;
        }
    }
}

void CircuitRun::applyInput(Simulator& simulator, std::size_t index) const {
    simulator.drive(circuit_.input, index < input_.size() && input_[index] ? 1 : 0);
    simulator.settle();
}

Simulator CircuitRun::simulatorAfter(std::size_t clock) const {
    assert(clock <= clockCount());
    Simulator simulator(circuit_.netlist);
    const Residue& state = checkpoints_[clock / blockClocks];
    for (std::size_t power = 0; power < circuit_.flipFlops.size(); ++power) {
        simulator.drive(circuit_.flipFlops[power], state[power] ? 1 : 0);
    }
    for (std::size_t index = clock - clock % blockClocks; index < clock; ++index) {
        applyInput(simulator, index);
        simulator.clock();
    }
    applyInput(simulator, clock);
    return simulator;
}

Bits CircuitRun::contentsOf(const Simulator& simulator) const {
    const std::size_t degree = circuit_.flipFlops.size();
    Bits contents(degree);
    for (std::size_t power = 0; power < degree; ++power) {
        contents.set(degree - 1 - power, simulator.isHigh(circuit_.flipFlops[power]));
    }
    return contents;
}

Bits CircuitRun::registerAfter(std::size_t clock) const {
    return contentsOf(simulatorAfter(clock));
}

std::vector<bool> CircuitRun::levelsAfter(std::size_t clock) const {
    return simulatorAfter(clock).levels();
}

std::vector<ClockRecord> CircuitRun::records(std::size_t first, std::size_t count) const {
    assert(first >= 1 && first - 1 + count <= clockCount());
    std::vector<ClockRecord> found;
    found.reserve(count);
    Simulator simulator = simulatorAfter(first - 1);
    for (std::size_t clock = first; clock < first + count; ++clock) {
        const bool output = simulator.isHigh(circuit_.output);
        simulator.clock();
        found.push_back({input_[clock - 1], output, contentsOf(simulator)});
        applyInput(simulator, clock);
    }
    return found;
}

}  // namespace crclab
