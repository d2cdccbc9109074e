#pragma once

#include <optional>

#include "core/algebra/generator.h"

namespace crclab {

/// Extends `error` to an error of the same length that the generator misses, keeping all its flips; nothing
/// if there is none. Few flips are added if a short search finds them. `error` is longer than the generator's
/// degree, and may be zero. If the word was not a codeword before its flips, `damage` is how its check bits
/// differ from the right ones, and the result cancels that too.
std::optional<Bits> hideError(const Bits& error, const Generator& generator, const Bits& damage = {});

/// Another error of the same length that leaves the same remainder as `error`, and is not zero; nothing if
/// there is none. Repeated calls go through all of them.
std::optional<Bits> nextEquivalentError(const Bits& error, const Generator& generator);

}  // namespace crclab
