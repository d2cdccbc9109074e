#pragma once

#include <utility>

#include "core/code/check_values.h"

namespace crclab {

/// Compares one reading of a student's values with the right programs, and then with wrong ones. Also returns
/// how many values are explained. `crc` is the message's CRC.
std::pair<ValueCheck, std::size_t> examineValues(const ValueList& list, const Model& model,
                                                 const Bits& message, std::uint64_t crc, RecordKind recorded);

}  // namespace crclab
