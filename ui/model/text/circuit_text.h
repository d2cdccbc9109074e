#pragma once

#include <QStringList>

#include "core/circuit/parallel_circuit.h"
#include "core/circuit/serial_circuit.h"
#include "ui/model/text/division_text.h"

namespace crclab {

/// The circuit drawn in ASCII, on one row however long the register is.
void writeDiagram(const SerialCircuit& circuit, const LineSink& sink, BitOrder order, bool mirrored = false);

/// Writes each flip-flop's next-state equation.
void writeEquations(const SerialCircuit& circuit, const LineSink& sink);

/// Each check bit as the XOR of the data bits whose constants have that bit set, with any offset's bit. For a
/// product, each bit of the codeword. `plus` stands between the terms.
QStringList equationsOf(const BlockCode& code, const QString& plus);
void writeEquations(const BlockCode& code, const LineSink& sink);
void writeConstants(const BlockCode& code, const LineSink& sink, BitOrder order);

}  // namespace crclab
