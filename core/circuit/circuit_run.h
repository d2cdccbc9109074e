#pragma once

#include <cstddef>
#include <vector>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"
#include "core/circuit/serial_circuit.h"
#include "core/circuit/simulator.h"

namespace crclab {

/// One column of the clock table.
struct ClockRecord {
    bool input = false;
    bool output = false;
    Bits contents;  ///< the register after the clock, highest power first
};

/// A serial circuit fed one bit a clock, readable at any clock.
/// Every value comes from evaluating the netlist's gates. Clocks count from 1; 0 is the start.
class CircuitRun {
public:
    /// `start` is what the register holds at clock 0; by default it is empty.
    CircuitRun(SerialCircuit circuit, Bits input, const Bits& start = {});

    const SerialCircuit& circuit() const { return circuit_; }
    const Bits& input() const { return input_; }
    std::size_t clockCount() const { return input_.size(); }

    Bits registerAfter(std::size_t clock) const;
    /// The level of every net after `clock`, with the next input applied (0 once the input has run out).
    std::vector<bool> levelsAfter(std::size_t clock) const;
    /// The records of clocks `first` to `first + count - 1`.
    std::vector<ClockRecord> records(std::size_t first, std::size_t count) const;

private:
    static constexpr std::size_t blockClocks = 256;
    static constexpr std::size_t laneCount = 64;

    std::vector<Residue> responsesToState() const;
    std::vector<Residue> responsesToInput() const;
    void collectLanes(const Simulator& simulator, std::size_t count, std::vector<Residue>& states) const;
    Simulator simulatorAfter(std::size_t clock) const;
    void applyInput(Simulator& simulator, std::size_t index) const;
    Bits contentsOf(const Simulator& simulator) const;

    SerialCircuit circuit_;
    Bits input_;
    std::vector<Residue> checkpoints_;  // the register at the start of each block
};

}  // namespace crclab
