#pragma once

#include <utility>

#include "core/code/check_values.h"

namespace crclab {

/// Holds one reading of a student's values against the right programs, and then against wrong ones.
/// The number is how many of the values that accounts for. `crc` is that of the message.
std::pair<ValueCheck, std::size_t> examineValues(const ValueList& list, const Model& model,
                                                 const Bits& message, std::uint64_t crc, Recorded recorded);

}  // namespace crclab
