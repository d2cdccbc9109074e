#pragma once

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "ui/model/text/division_text.h"

namespace crclab {

/// The circuit drawn in ASCII, on one row however long the register is.
void writeDiagram(const SerialCircuit& circuit, const LineSink& sink, BitOrder order, bool mirrored = false);

/// What each flip-flop takes at the next clock.
void writeEquations(const SerialCircuit& circuit, const LineSink& sink);

/// Each check bit as the XOR of the data bits whose constants have it.
void writeEquations(const BlockCode& code, const LineSink& sink);

}  // namespace crclab
