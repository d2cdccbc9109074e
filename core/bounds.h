#pragma once

#include <cstddef>

namespace crclab {

inline constexpr std::size_t maxDegree = 128;
inline constexpr std::size_t maxMessageBits = std::size_t{1} << 20;

/// Room for the longest message written out as a polynomial with every term present.
inline constexpr std::size_t maxTypedBytes = std::size_t{16} << 20;

}  // namespace crclab
