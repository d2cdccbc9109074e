#pragma once

#include <cstddef>
#include <functional>

namespace crclab {

/// A progress callback. Returning false cancels the work, whose result must then be discarded.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

}  // namespace crclab
