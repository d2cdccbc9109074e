#pragma once

#include "core/practice/progress.h"
#include "ui/features/practice/model/attempt.h"

namespace crclab {

/// Notes in `progress` what the move from `before` to `after` tells. False if it tells nothing.
bool recordMove(PracticeProgress& progress, const Attempt& before, const Attempt& after);

}  // namespace crclab
