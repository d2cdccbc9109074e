#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/standard/model.h"

/// Every model of up to 64 bits runs as a 64-bit CRC whose generator is G·x^(64-r). The state holds the
/// premultiplied register at its top, or, for a model that reflects its input, mirrored at its bottom.
namespace crclab::kernels {

using Bytes = std::span<const unsigned char>;

/// The kernels' tables and multipliers, all derived from the polynomial.
struct Constants {
    explicit Constants(const Model& model);

    bool reflected;
    /// tables[n][b]: what byte b becomes after n more bytes.
    std::array<std::array<std::uint64_t, 256>, 16> tables{};
    /// foldBy[n]: the multipliers that fold the low and the high half of a 16-byte lane by n + 1 lanes.
    std::array<std::array<std::uint64_t, 2>, 16> foldBy{};
    /// For the last lane's remainder: x^128 mod G; then x^128 / G and G, for Barrett's reduction.
    std::uint64_t halfLane = 0;
    std::array<std::uint64_t, 2> barrett{};
    /// All ones if G has a constant term, which does not fit in the mirrored G.
    std::uint64_t constantTerm = 0;
};

using Function = std::uint64_t (*)(const Constants& constants, std::uint64_t state, Bytes bytes);

/// Sliced tables, 16 bytes at a time.
std::uint64_t table(const Constants& constants, std::uint64_t state, Bytes bytes);

/// Up to 128 bytes at a time. Requires canMultiplyCarryless().
std::uint64_t fold(const Constants& constants, std::uint64_t state, Bytes bytes);

inline constexpr std::size_t wideBlock = 256;
bool canFoldWide();
/// Like fold(), with AVX-512, wideBlock bytes at a time.
std::uint64_t foldWide(const Constants& constants, std::uint64_t state, Bytes bytes);

}  // namespace crclab::kernels
