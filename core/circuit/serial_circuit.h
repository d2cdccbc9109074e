#pragma once

#include <string>
#include <vector>

#include "core/algebra/generator.h"
#include "core/circuit/netlist.h"

namespace crclab {

enum class SerialForm {
    Divider,        ///< data enters at x^0; the message needs its r zeros
    Premultiplied,  ///< data is XORed with the output bit at x^r; no zeros are appended
    Multiplier,     ///< no feedback: the data goes to every gate, and the output is the product
};

/// A shift register with gates. In each XOR gate of the register, input 0 is the shifted bit and input 1 the
/// rail; the premultiplied form's top gate has the leaving bit, then the data.
struct SerialCircuit {
    SerialForm form = SerialForm::Divider;
    Netlist netlist{};
    Net input = 0;
    Net output = 0;                ///< a bit of the quotient, or of the product
    Net rail = 0;                  ///< feeds every gate: the output as feedback, or a multiplier's input
    std::vector<Net> flipFlops{};  ///< by power
};

SerialCircuit buildSerialCircuit(const Generator& generator, SerialForm form);

/// The flip-flops and gates along the register, from left (highest power) to right.
std::vector<Net> partsInLine(const SerialCircuit& circuit);

/// R for each flip-flop and X for each gate, from left to right: the divider for x^3+1 is RRRX.
std::string patternOf(const SerialCircuit& circuit);

}  // namespace crclab
