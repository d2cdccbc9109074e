#pragma once

#include <cstddef>
#include <string_view>

#include "core/result.h"

namespace crclab {

/// The number of bits in a length such as "12000", "12,000 bits", "1500 bytes", "1500 B" or "4 KiB", in any
/// of the program's languages. It is from 1 to maxMessageBits.
Result<std::size_t> readLength(std::string_view typed);

}  // namespace crclab
