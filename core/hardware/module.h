#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "core/code/names.h"
#include "core/standard/model.h"

namespace crclab {

inline constexpr std::size_t maxWideBits = 512;

/// One input, and what the long division gives for it.
struct BenchCase {
    Bits input;  ///< clocked: every bit to clock in, first on the left; otherwise the input port
    std::vector<Bits> expected;  ///< for each output port
};

/// A plain generator's starting value. The same bits give other check bits in each serial form.
struct RegisterPreset {
    Bits bits{};  ///< empty, or as long as the register
    SerialForm form = SerialForm::Divider;
};

struct OutputPort {
    std::string name;
    Bus nets;
    bool isFlag = false;  ///< a single wire, not a vector
};

/// A circuit as the hardware writers see it. Constants are folded away, so its netlist holds only
/// inputs, zeros, flip-flops, inverters, and gates of two or more inputs.
/// With a model, the input is in transmission order and `crc` is the finished CRC.
struct HardwareModule {
    static HardwareModule serial(const Generator& generator, SerialForm form,
                                 const std::optional<Model>& model = {}, const Bits& preset = {});
    /// The ParallelEncoder.
    static HardwareModule parallel(const BlockCode& code, const std::optional<Model>& model = {},
                                   const RegisterPreset& preset = {});
    /// The ParallelDecoder, for the words that parallel() makes.
    static HardwareModule decoder(const BlockCode& code, const std::optional<Model>& model = {},
                                  const RegisterPreset& preset = {});
    /// The premultiplied circuit with `dataBits` clocks in one, 1 to maxWideBits.
    static HardwareModule wide(const Generator& generator, std::size_t dataBits,
                               const std::optional<Model>& model = {}, const RegisterPreset& preset = {});

    /// The bits that follow `message` in its codeword, by long division.
    Bits checkBitsOf(const Bits& message) const;
    /// Cases for a test bench: `message` if it is not empty and fills whole clocks, and a few fixed ones. A
    /// decoder takes a received word, or data to encode and damage.
    std::vector<BenchCase> benchCases(const Bits& message) const;
    /// Comment lines that say what the circuit is and how to drive it.
    std::vector<std::string> description() const;
    bool hasParity() const { return block && block->parity; }
    bool isClocked() const { return form.has_value(); }
    bool isSerial() const { return isClocked() && !isWide; }
    /// Whether the wide form's `data` holds unreflected bytes, the first at its low end.
    bool takesBytes() const { return isWide && model && inputs.size() % 8 == 0; }
    /// The wide form's `data` for one clock's bits.
    Bits dataFor(const Bits& bits) const;
    /// The gates without the inverters, each after those that feed it.
    std::vector<Net> gates() const;
    std::string gateName(Net gate) const;
    std::string inputName() const;

    Generator generator;
    std::optional<SerialForm> form;  ///< unset for the parallel form and the decoder
    std::optional<Model> model;
    RegisterPreset preset{};
    Netlist netlist{};
    Bus inputs{};
    std::vector<OutputPort> outputs{};
    Bus flipFlops{};
    Bits reset{};  ///< what the flip-flops hold after a reset
    std::optional<Net> feedback{};
    std::optional<BlockCode>
        block{};  ///< of a circuit without a clock; its offset is the model's or preset's
    std::map<Net, std::string> gateNames{};  ///< any other gate is named after its power
    bool isDecoder = false;
    bool isWide = false;
    std::string name = "crc";  ///< must pass checkHardwareName
};

enum class HardwareLanguage { Verilog, Vhdl, Logisim, LogisimEvolution };

/// The default "crc" passes, though Verilator refuses it
/// as a top module, since a port has that name.
std::optional<NameError> checkHardwareName(std::string_view name, HardwareLanguage language);

enum class LogisimEdition { Original, Evolution };

// Given `bench` cases, each writer adds a self-checking test bench NAME_tb. Ports: docs/exports.md.
std::string writeVerilog(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
std::string writeVhdl(const HardwareModule& module, const std::vector<BenchCase>& bench = {});
/// The test bench runs only the first case. The wide form is not supported. A decoder's file also has its
/// encoder, and a top circuit that joins the two.
std::string writeLogisim(const HardwareModule& module, LogisimEdition edition,
                         const std::vector<BenchCase>& bench = {});

}  // namespace crclab
