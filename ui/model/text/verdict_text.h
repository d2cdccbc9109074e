#pragma once

#include <QString>

#include "core/receive/diagnosis.h"
#include "core/receive/reception.h"

namespace crclab {

QString titleOf(Verdict verdict);

/// What the receiver found.
QString detailOf(Verdict verdict, const Trace& receiver, BitOrder order);

/// A model's receiver: its register against the residue.
QString residueFinding(const Trace& receiver);

/// How a word's CRC compares with that of its data: as bytes on the wire if `inBytes`, and if it
/// fills them.
QString crcFinding(const Trace& receiver, bool inBytes);

/// The last step for a codeword with no flips. It must not read like the finding for a word that was given.
QString narrateUntouched(const Trace& receiver);

/// Why the error was caught or missed.
QString reasonFor(const Diagnosis& diagnosis, BitOrder order);

/// The remainder that the error leaves on any codeword.
QString consequenceOf(const Diagnosis& diagnosis, const Trace& receiver, BitOrder order);

}  // namespace crclab
