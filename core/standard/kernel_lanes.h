#pragma once

#include "core/algebra/carryless.h"
#include "core/standard/kernels.h"

#ifdef CRCLAB_CARRYLESS

#include <immintrin.h>

/// What the narrow and the wide folding kernels share: their work on lanes of 16 bytes.
namespace crclab::kernels {

inline constexpr std::ptrdiff_t laneBytes = 16;

/// Converts a lane between memory byte order and polynomial order.
template <bool Reflected>
CRCLAB_CARRYLESS inline __m128i ordered(__m128i lane) {
    return Reflected
               ? lane
               : _mm_shuffle_epi8(lane, _mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
}

CRCLAB_CARRYLESS inline __m128i loadLane(const void* from) {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// Folds `lane` forward by the distance of `multipliers`, and XORs it with the lane that is there.
CRCLAB_CARRYLESS inline __m128i foldOnto(__m128i lane, __m128i multipliers, __m128i there) {
    return _mm_xor_si128(_mm_xor_si128(_mm_clmulepi64_si128(lane, multipliers, 0x00), there),
                         _mm_clmulepi64_si128(lane, multipliers, 0x11));
}

/// Folds in the last `count` bytes, fewer than a lane, by folding the sum's first `count` bytes onto the
/// rest.
template <bool Reflected>
CRCLAB_CARRYLESS inline __m128i foldTail(const Constants& constants, __m128i sum, const unsigned char* end,
                                         std::ptrdiff_t count) {
    // A shuffle gives zero for an index whose top bit is set.
    static constexpr auto shifts = [] {
        std::array<signed char, 2 * laneBytes> indices{};
        for (std::ptrdiff_t place = 0; place < 2 * laneBytes; ++place) {
            indices[place] = static_cast<signed char>(place - laneBytes);
        }
        return indices;
    }();
    const __m128i bytes = ordered<Reflected>(sum);
    const __m128i toTheEnd = loadLane(shifts.data() + count);
    constexpr char topBit = static_cast<char>(0x80);
    const __m128i toTheStart = _mm_xor_si128(toTheEnd, _mm_set1_epi8(topBit));
    const __m128i rest =
        _mm_blendv_epi8(loadLane(end - laneBytes), _mm_shuffle_epi8(bytes, toTheStart), toTheEnd);
    return foldOnto(ordered<Reflected>(_mm_shuffle_epi8(bytes, toTheEnd)),
                    loadLane(constants.foldBy[0].data()), ordered<Reflected>(rest));
}

CRCLAB_CARRYLESS inline std::uint64_t lowHalf(__m128i lane) {
    return static_cast<std::uint64_t>(_mm_cvtsi128_si64(lane));
}

/// lane·x^64 mod G
template <bool Reflected>
CRCLAB_CARRYLESS inline std::uint64_t remainderOf(const Constants& constants, __m128i lane) {
    constexpr int half = 8;
    const __m128i multiplier = _mm_cvtsi64_si128(static_cast<long long>(constants.halfLane));
    const __m128i barrett = loadLane(constants.barrett.data());
    if constexpr (Reflected) {
        const __m128i rest =
            _mm_xor_si128(_mm_clmulepi64_si128(lane, multiplier, 0x00), _mm_srli_si128(lane, half));
        const __m128i quotient = _mm_clmulepi64_si128(rest, barrett, 0x00);
        const __m128i left = _mm_xor_si128(rest, _mm_clmulepi64_si128(quotient, barrett, 0x10));
        return lowHalf(_mm_srli_si128(left, half)) ^ (lowHalf(quotient) & constants.constantTerm);
    } else {
        const __m128i rest =
            _mm_xor_si128(_mm_clmulepi64_si128(lane, multiplier, 0x01), _mm_slli_si128(lane, half));
        const __m128i quotient = _mm_xor_si128(rest, _mm_clmulepi64_si128(rest, barrett, 0x01));
        return lowHalf(_mm_xor_si128(rest, _mm_clmulepi64_si128(quotient, barrett, 0x11)));
    }
}

/// Folds in the bytes from `at`, at most 16 lanes and a tail, and returns the state.
template <bool Reflected>
CRCLAB_CARRYLESS inline std::uint64_t finishFolding(const Constants& constants, __m128i sum,
                                                    const unsigned char* at, const unsigned char* end) {
    // Each lane moves straight to the last, so that none waits for another.
    if (std::ptrdiff_t lanes = (end - at) / laneBytes; lanes > 0) {
        sum = foldOnto(sum, loadLane(constants.foldBy[lanes - 1].data()),
                       ordered<Reflected>(loadLane(at + (lanes - 1) * laneBytes)));
        for (; --lanes > 0; at += laneBytes) {
            sum =
                foldOnto(ordered<Reflected>(loadLane(at)), loadLane(constants.foldBy[lanes - 1].data()), sum);
        }
        at += laneBytes;
    }
    if (at != end) {
        sum = foldTail<Reflected>(constants, sum, end, end - at);
    }
    return remainderOf<Reflected>(constants, sum);
}

}  // namespace crclab::kernels

#endif
