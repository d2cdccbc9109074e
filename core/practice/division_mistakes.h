#pragma once

#include <vector>

#include "core/practice/mistakes.h"
#include "core/trace/trace.h"

namespace crclab {

/// The remainders that a long division on paper ends with when this is its only mistake.
std::vector<Bits> wrongRemainders(const Exercise& exercise, Side side, HandMistake mistake);

}  // namespace crclab
