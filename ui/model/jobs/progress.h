#pragma once

#include <cstddef>
#include <functional>

namespace crclab {

/// Told how far the work has come. When it returns false the work stops, and its result is to be dropped.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

}  // namespace crclab
