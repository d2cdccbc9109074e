#pragma once

#include <optional>

#include "core/algebra/generator.h"

namespace crclab {

/// An error of the same length that the generator misses and that keeps every flip of `error`; nothing
/// when no such error fits. Few flips are added where a short search finds them. `error` is longer
/// than the generator's degree, and may be zero. For a word that was no codeword before its flips, `damage`
/// is how its check bits differ from the right ones, and the error must cancel that too.
std::optional<Bits> hideError(const Bits& error, const Generator& generator, const Bits& damage = {});

}  // namespace crclab
