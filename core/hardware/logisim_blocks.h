#pragma once

#include "core/circuit/parallel_circuit.h"
#include "core/hardware/logisim_sheet.h"

/// A block code's circuits in Logisim's larger parts, as the Correct page draws them: a row for each bit,
/// with its selector, constant and comparator. The code is systematic.
namespace crclab::logisim {

struct EncoderPorts {
    bool crc = false;
    bool reflected = false;  ///< crc has the check bits in reverse
    bool codeword = false;
};

void drawEncoder(Sheet& sheet, const BlockCode& code, EncoderPorts ports);
void drawDecoder(Sheet& sheet, const BlockCode& code);
/// Joins an encoder that has a codeword to the decoder, through a switch for each bit.
void drawChannel(Sheet& sheet, const BlockCode& code, const Sheet& encoder, const Sheet& decoder);

}  // namespace crclab::logisim
