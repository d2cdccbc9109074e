#pragma once

#include <QStringList>

#include "core/inspect/mismatch/identify.h"

namespace crclab {

/// What to change so that the value comes out right: a sentence for each mistake that needs one.
QStringList fixesFor(const Match& match);

}  // namespace crclab
