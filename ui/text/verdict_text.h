#pragma once

#include <QString>

#include "core/channel/reception.h"
#include "core/division/division.h"

namespace crclab {

QString titleOf(Verdict verdict);

/// What the receiver found. `division` is the receiver's.
QString detailOf(Verdict verdict, const Division& division);

}  // namespace crclab
