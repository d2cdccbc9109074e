#include "core/standard/kernels.h"

#if defined(__x86_64__) || defined(_M_X64)

#include <immintrin.h>

#include <algorithm>
#include <utility>

#ifdef _MSC_VER
#include <intrin.h>
#define CRCLAB_FOLDING
#else
// AVX's three operands save a copy of each lane.
// Only these functions use the instructions, so the program still starts on a processor without them.
#define CRCLAB_FOLDING __attribute__((target("pclmul,avx")))
#endif

namespace crclab::kernels {
namespace {

/// Between the order of bytes in memory and that of a lane's polynomial.
template <bool Reflected>
CRCLAB_FOLDING inline __m128i ordered(__m128i lane) {
    return Reflected
               ? lane
               : _mm_shuffle_epi8(lane, _mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
}

CRCLAB_FOLDING inline __m128i loadLane(const void* from) {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// A lane moved on by the distance of `multipliers`, plus the lane that is there.
CRCLAB_FOLDING inline __m128i foldOnto(__m128i lane, __m128i multipliers, __m128i there) {
    return _mm_xor_si128(_mm_xor_si128(_mm_clmulepi64_si128(lane, multipliers, 0x00), there),
                         _mm_clmulepi64_si128(lane, multipliers, 0x11));
}

/// Eight lanes keep the multiplier busy. `Lane` is 0 to 7, spelled out so that they stay in registers.
template <bool Reflected, std::size_t... Lane>
CRCLAB_FOLDING std::uint64_t runFolding(const Constants& constants, std::uint64_t state, Bytes bytes,
                                        std::index_sequence<Lane...> /*lanes*/) {
    const __m128i one = loadLane(constants.foldOne.data());
    const __m128i eight = loadLane(constants.foldEight.data());
    const auto start = static_cast<long long>(state);
    const unsigned char* at = bytes.data();
    const unsigned char* const end = at + bytes.size();

    // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array would drop the vector type's alignment
    __m128i lanes[] = {ordered<Reflected>(loadLane(at + 16 * Lane))...};
    lanes[0] = _mm_xor_si128(lanes[0], Reflected ? _mm_set_epi64x(0, start) : _mm_set_epi64x(start, 0));
    for (at += 128; end - at >= 128; at += 128) {
        const char* ahead =
            reinterpret_cast<const char*>(at) + std::min<std::ptrdiff_t>(1024, end - at - 128);
        _mm_prefetch(ahead, _MM_HINT_T0);
        _mm_prefetch(ahead + 64, _MM_HINT_T0);
        ((lanes[Lane] = foldOnto(lanes[Lane], eight, ordered<Reflected>(loadLane(at + 16 * Lane)))), ...);
    }
    __m128i sum = _mm_setzero_si128();
    ((sum = foldOnto(sum, one, lanes[Lane])), ...);
    for (; end - at >= 16; at += 16) {
        sum = foldOnto(sum, one, ordered<Reflected>(loadLane(at)));
    }

    // What is left is a message of 16 bytes with the same remainder.
    std::array<unsigned char, 16> rest{};
    _mm_storeu_si128(reinterpret_cast<__m128i*>(rest.data()), ordered<Reflected>(sum));
    return table(constants, table(constants, 0, rest), {at, end});
}

}  // namespace

bool canFold() {
#ifdef _MSC_VER
    std::array<int, 4> features{};
    __cpuid(features.data(), 1);
    return (features[2] & (1 << 1)) != 0 && (features[2] & (1 << 9)) != 0;
#else
    return __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("avx");
#endif
}

std::uint64_t fold(const Constants& constants, std::uint64_t state, Bytes bytes) {
    if (bytes.size() < 128) {
        return table(constants, state, bytes);
    }
    return constants.reflected ? runFolding<true>(constants, state, bytes, std::make_index_sequence<8>())
                               : runFolding<false>(constants, state, bytes, std::make_index_sequence<8>());
}

}  // namespace crclab::kernels

#else

namespace crclab::kernels {

bool canFold() {
    return false;
}

std::uint64_t fold(const Constants& constants, std::uint64_t state, Bytes bytes) {
    return table(constants, state, bytes);
}

}  // namespace crclab::kernels

#endif
