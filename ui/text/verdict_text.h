#pragma once

#include <QString>

#include "core/channel/diagnosis.h"
#include "core/channel/reception.h"
#include "core/division/division.h"

namespace crclab {

QString titleOf(Verdict verdict);

/// What the receiver found. `division` is the receiver's.
QString detailOf(Verdict verdict, const Division& division);

/// Why the error was caught or missed.
QString reasonFor(const Diagnosis& diagnosis);

/// The remainder that the error leaves on any codeword. `division` is the receiver's.
QString consequenceOf(const Diagnosis& diagnosis, const Division& division);

}  // namespace crclab
