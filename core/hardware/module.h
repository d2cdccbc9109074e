#pragma once

#include <string>
#include <vector>

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "core/code/names.h"
#include "core/standard/model.h"

namespace crclab {

inline constexpr std::size_t maxWideBits = 512;

/// One input and the `crc` that the long division gives for it.
struct BenchCase {
    Bits input;  ///< clocked: every bit to clock in, first on the left; parallel: `data`
    Bits expected;
};

/// A circuit as the hardware writers see it. Constants are folded away, so its netlist holds only
/// inputs, zeros, flip-flops, XOR gates of two or more inputs, and the inverters of a model's outputs.
/// With a model, the input is in transmission order and `crc` is the finished CRC.
struct HardwareModule {
    static HardwareModule serial(const Generator& generator, SerialForm form,
                                 const std::optional<Model>& model = {});
    static HardwareModule parallel(const BlockCode& code, const std::optional<Model>& model = {});
    /// The premultiplied circuit with `dataBits` clocks in one, 1 to maxWideBits.
    static HardwareModule wide(const Generator& generator, std::size_t dataBits,
                               const std::optional<Model>& model = {});

    /// Cases for a test bench: `message` if it is not empty and fills whole clocks, and a few fixed ones.
    std::vector<BenchCase> benchCases(const Bits& message) const;
    /// Comment lines that say what the circuit is and how to drive it.
    std::vector<std::string> description() const;
    bool isClocked() const { return form.has_value(); }
    bool isSerial() const { return isClocked() && !isWide; }
    /// Whether the wide form's `data` holds unreflected bytes, the first at its low end.
    bool takesBytes() const { return isWide && model && inputs.size() % 8 == 0; }
    /// The wide form's `data` for one clock's bits.
    Bits dataFor(const Bits& bits) const;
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
    bool isWide = false;
    std::string name = "crc";  ///< must pass checkHardwareName
};

/// Checks a name for Verilog, VHDL and Logisim at once. The default "crc" passes, though Verilator refuses it
/// as a top module, since a port has that name.
std::optional<NameError> checkHardwareName(std::string_view name);

enum class LogisimEdition { Original, Evolution };

// Given `bench` cases, each writer adds a self-checking test bench NAME_tb. Ports: docs/exports.md.
std::string writeVerilog(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
std::string writeVhdl(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
/// The test bench runs only the first case. The wide form is not supported.
std::string writeLogisim(const HardwareModule& module, LogisimEdition edition,
                         const std::vector<BenchCase>& bench = {});

}  // namespace crclab
