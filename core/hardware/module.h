#pragma once

#include <string>
#include <vector>

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "core/standard/model.h"

namespace crclab {

/// One input and the `crc` that the long division gives for it.
struct BenchCase {
    Bits input;  ///< serial: every bit to clock in, first on the left; parallel: `data`
    Bits expected;
};

/// A circuit as the hardware writers see it. Constants are folded away, so its netlist holds only
/// inputs, zeros, flip-flops, XOR gates of two or more inputs, and the inverters of a model's outputs.
/// With a model, the input is in transmission order and `crc` is the finished CRC.
struct HardwareModule {
    static HardwareModule serial(const Generator& generator, SerialForm form,
                                 const std::optional<Model>& model = {});
    static HardwareModule parallel(const BlockCode& code, const std::optional<Model>& model = {});

    /// Cases for a test bench: `message` if it is not empty, and a few fixed ones.
    std::vector<BenchCase> benchCases(const Bits& message) const;
    /// Lines that say what it is and how to drive it.
    std::vector<std::string> description() const;
    bool isClocked() const { return form.has_value(); }
    /// The XOR gates, each after those that feed it.
    std::vector<Net> gates() const;

    Generator generator;
    std::optional<SerialForm> form;  ///< unset for the parallel form
    std::optional<Model> model;
    Netlist netlist{};
    Bus inputs{};   ///< `din`, or `data`
    Bus outputs{};  ///< `crc`
    Bus flipFlops{};
    Bits reset{};  ///< what the flip-flops hold after a reset
    std::optional<Net> feedback{};
};

// With cases, each text also holds a self-checking test bench named crc_tb. docs/exports.md has the ports.
std::string writeVerilog(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
std::string writeVhdl(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
/// For Logisim 2.7. Its bench runs the first case.
std::string writeLogisim(const HardwareModule& module, const std::vector<BenchCase>& bench = {});

}  // namespace crclab
