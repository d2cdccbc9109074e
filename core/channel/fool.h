#pragma once

#include <optional>

#include "core/algebra/generator.h"

namespace crclab {

/// An error of the same length that the generator misses and that keeps every flip of `error`; nothing
/// when no such error fits. Few flips are added where a short search finds them. `error` is longer
/// than the generator's degree, and may be zero.
std::optional<Bits> hideError(const Bits& error, const Generator& generator);

}  // namespace crclab
