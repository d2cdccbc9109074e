#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/algebra/generator.h"

namespace crclab {

/// The least p > 0 with x^p = 1 mod G, if it is at most `limit`. Without a constant term there is none.
std::optional<std::size_t> periodUpTo(const Generator& generator, std::size_t limit);

/// x^0 to x^(count-1) mod G: the syndromes of the single-bit errors.
std::vector<Residue> powersOfX(const Generator& generator, std::size_t count);

}  // namespace crclab
