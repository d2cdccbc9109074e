#pragma once

#include <QString>

#include "core/notation/bit_order.h"
#include "core/receive/diagnosis.h"
#include "core/receive/reception.h"

namespace crclab {

QString titleOf(Verdict verdict);

/// What the receiver found.
QString detailOf(Verdict verdict, const Trace& receiver, BitOrder order);

/// For a standard model: how the receiver's final register compares with the residue.
QString residueFinding(const Trace& receiver);

/// How the CRC that a word carries compares with the CRC of its data. Both are written as bytes on the wire
/// if `inBytes` is set and the width is a multiple of 8.
QString crcFinding(const Trace& receiver, bool inBytes);

/// The last step for the sender's own unflipped codeword, worded unlike the result for a typed word.
QString narrateUntouched(const Trace& receiver);

/// Why the error was missed, or every reason why it was caught.
QString reasonFor(const Diagnosis& diagnosis, BitOrder order);

/// The remainder that the error leaves on any codeword.
QString consequenceOf(const Diagnosis& diagnosis, const Trace& receiver, BitOrder order);

}  // namespace crclab
