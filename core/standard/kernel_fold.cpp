#include "core/standard/kernels.h"

#if defined(__x86_64__) || defined(_M_X64)

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <utility>

#ifdef _MSC_VER
#include <intrin.h>
#ifdef __clang__  // clang-cl, unlike MSVC, allows an instruction only where it is asked for
#define CRCLAB_FOLDING __attribute__((target("pclmul,sse4.1")))
#else
#define CRCLAB_FOLDING
#endif
#else
// AVX's three operands save a copy of each lane.
// Only these functions use the instructions, so the program still starts on a processor without them.
#define CRCLAB_FOLDING __attribute__((target("pclmul,avx")))
#endif

namespace crclab::kernels {
namespace {

/// Converts a lane between memory byte order and polynomial order.
template <bool Reflected>
CRCLAB_FOLDING inline __m128i ordered(__m128i lane) {
    return Reflected
               ? lane
               : _mm_shuffle_epi8(lane, _mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
}

CRCLAB_FOLDING inline __m128i loadLane(const void* from) {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// Folds `lane` forward by the distance of `multipliers`, and XORs it with the lane that is there.
CRCLAB_FOLDING inline __m128i foldOnto(__m128i lane, __m128i multipliers, __m128i there) {
    return _mm_xor_si128(_mm_xor_si128(_mm_clmulepi64_si128(lane, multipliers, 0x00), there),
                         _mm_clmulepi64_si128(lane, multipliers, 0x11));
}

constexpr std::ptrdiff_t laneBytes = 16;
constexpr std::ptrdiff_t blockBytes = 8 * laneBytes;

/// Folds whole blocks into one lane. Eight lanes keep the multiplier busy. `Lane` is 0 to 6, for those after
/// the first, spelled out so that they stay in registers.
template <bool Reflected, std::size_t... Lane>
CRCLAB_FOLDING inline __m128i foldBlocks(const Constants& constants, __m128i first, const unsigned char*& at,
                                         const unsigned char* end, std::index_sequence<Lane...> /*lanes*/) {
    constexpr std::ptrdiff_t maxPrefetchBytes = 1024;
    constexpr std::size_t last = sizeof...(Lane) - 1;
    const __m128i eight = loadLane(constants.foldBy[last + 1].data());
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array would drop the vector type's alignment
    __m128i lanes[] = {ordered<Reflected>(loadLane(at + laneBytes * Lane))...};
    for (at += blockBytes - laneBytes; end - at >= blockBytes; at += blockBytes) {
        const char* ahead =
            reinterpret_cast<const char*>(at) + std::min(maxPrefetchBytes, end - at - blockBytes);
        _mm_prefetch(ahead, _MM_HINT_T0);
        _mm_prefetch(ahead + blockBytes / 2, _MM_HINT_T0);
        first = foldOnto(first, eight, ordered<Reflected>(loadLane(at)));
        ((lanes[Lane] =
              foldOnto(lanes[Lane], eight, ordered<Reflected>(loadLane(at + laneBytes * (Lane + 1))))),
         ...);
    }
    __m128i sum = foldOnto(first, loadLane(constants.foldBy[last].data()), lanes[last]);
    for (std::size_t lane = 0; lane < last; ++lane) {
        sum = foldOnto(lanes[lane], loadLane(constants.foldBy[last - 1 - lane].data()), sum);
    }
    return sum;
}

/// Folds in the last `count` bytes, fewer than a lane, by folding the sum's first `count` bytes onto the
/// rest.
template <bool Reflected>
CRCLAB_FOLDING inline __m128i foldTail(const Constants& constants, __m128i sum, const unsigned char* end,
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

CRCLAB_FOLDING inline std::uint64_t lowHalf(__m128i lane) {
    return static_cast<std::uint64_t>(_mm_cvtsi128_si64(lane));
}

/// lane·x^64 mod G
template <bool Reflected>
CRCLAB_FOLDING inline std::uint64_t remainderOf(const Constants& constants, __m128i lane) {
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

/// `bytes` must hold at least one lane.
template <bool Reflected>
CRCLAB_FOLDING std::uint64_t runFolding(const Constants& constants, std::uint64_t state, Bytes bytes) {
    const auto start = static_cast<long long>(state);
    const unsigned char* at = bytes.data() + laneBytes;
    const unsigned char* const end = bytes.data() + bytes.size();
    __m128i sum = _mm_xor_si128(ordered<Reflected>(loadLane(bytes.data())),
                                Reflected ? _mm_set_epi64x(0, start) : _mm_set_epi64x(start, 0));
    if (end - at >= blockBytes - laneBytes) {
        sum = foldBlocks<Reflected>(constants, sum, at, end, std::make_index_sequence<7>());
    }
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

}  // namespace

bool canFold() {
#ifdef _MSC_VER
    std::array<int, 4> features{};
    __cpuid(features.data(), 1);
    return (features[2] & (1 << 1)) != 0 && (features[2] & (1 << 19)) != 0;  // PCLMULQDQ and SSE4.1
#else
    return __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("avx");
#endif
}

std::uint64_t fold(const Constants& constants, std::uint64_t state, Bytes bytes) {
    if (bytes.size() < laneBytes) {
        return table(constants, state, bytes);
    }
    return constants.reflected ? runFolding<true>(constants, state, bytes)
                               : runFolding<false>(constants, state, bytes);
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
