#pragma once

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "ui/model/text/division_text.h"

namespace crclab {

/// The circuit drawn in ASCII, on one row however long the register is.
void writeDiagram(const SerialCircuit& circuit, const LineSink& sink, BitOrder order, bool mirrored = false);

/// Writes each flip-flop's next-state equation.
void writeEquations(const SerialCircuit& circuit, const LineSink& sink);

/// Writes each check bit as the XOR of the data bits whose constants have that bit set.
void writeEquations(const BlockCode& code, const LineSink& sink);

}  // namespace crclab
