#include "core/standard/kernel_lanes.h"

// GCC for Windows does not align its stack for vectors this wide.
#if defined(__x86_64__) && !defined(_WIN32)

#define CRCLAB_WIDE __attribute__((target("pclmul,avx512f,avx512bw,vpclmulqdq")))

namespace crclab::kernels {
namespace {

CRCLAB_WIDE inline __m512i inEachLane(std::uint64_t high, std::uint64_t low) {
    const auto upper = static_cast<long long>(high);
    const auto lower = static_cast<long long>(low);
    return _mm512_set_epi64(upper, lower, upper, lower, upper, lower, upper, lower);
}

/// Converts each lane between memory byte order and polynomial order.
template <bool Reflected>
CRCLAB_WIDE inline __m512i orderedLanes(__m512i lanes) {
    return Reflected ? lanes : _mm512_shuffle_epi8(lanes, inEachLane(0x0001020304050607, 0x08090A0B0C0D0E0F));
}

CRCLAB_WIDE inline __m512i foldLanesOnto(__m512i lanes, __m512i multipliers, __m512i there) {
    constexpr int xorOfThree = 0x96;
    return _mm512_ternarylogic_epi64(_mm512_clmulepi64_epi128(lanes, multipliers, 0x00),
                                     _mm512_clmulepi64_epi128(lanes, multipliers, 0x11), there, xorOfThree);
}

constexpr std::ptrdiff_t vectorLanes = 4;
constexpr std::ptrdiff_t vectorBytes = vectorLanes * laneBytes;

/// The multipliers that fold each lane forward by `count` vectors.
CRCLAB_WIDE inline __m512i byVectors(const Constants& constants, std::ptrdiff_t count) {
    constexpr __mmask16 all = 0xFFFF;
    return _mm512_maskz_broadcast_i32x4(all, loadLane(constants.foldBy[count * vectorLanes - 1].data()));
}

template <bool Reflected>
CRCLAB_WIDE inline __m512i loadVector(const unsigned char* from, std::ptrdiff_t index) {
    return orderedLanes<Reflected>(_mm512_loadu_si512(from + index * vectorBytes));
}

template <int Lane>
CRCLAB_WIDE inline __m128i laneOf(__m512i lanes) {
    constexpr __mmask8 all = 0xF;
    return _mm512_maskz_extracti32x4_epi32(all, lanes, Lane);
}

/// Folds a vector's lanes onto its last.
CRCLAB_WIDE inline __m128i joinLanes(const Constants& constants, __m512i lanes) {
    // The multipliers for 3, 2 and 1 lanes, and zeros.
    constexpr int thirdSecondFirst = 0b00'00'01'10;
    constexpr __mmask8 threeLanes = 0x3F;
    const __m512i rising = _mm512_loadu_si512(constants.foldBy.data());
    const __m512i moved =
        foldLanesOnto(lanes, _mm512_maskz_shuffle_i64x2(threeLanes, rising, rising, thirdSecondFirst),
                      _mm512_maskz_mov_epi64(static_cast<__mmask8>(~threeLanes), lanes));
    return _mm_xor_si128(_mm_xor_si128(laneOf<0>(moved), laneOf<1>(moved)),
                         _mm_xor_si128(laneOf<2>(moved), laneOf<3>(moved)));
}

/// `bytes` must hold at least one block, which is four vectors.
template <bool Reflected>
CRCLAB_WIDE std::uint64_t runWide(const Constants& constants, std::uint64_t state, Bytes bytes) {
    constexpr auto block = static_cast<std::ptrdiff_t>(wideBlock);
    const auto start = static_cast<long long>(state);
    const unsigned char* at = bytes.data();
    const unsigned char* const end = at + bytes.size();
    __m512i first =
        _mm512_xor_si512(loadVector<Reflected>(at, 0),
                         _mm512_set_epi64(0, 0, 0, 0, 0, 0, Reflected ? 0 : start, Reflected ? start : 0));
    __m512i second = loadVector<Reflected>(at, 1);
    __m512i third = loadVector<Reflected>(at, 2);
    __m512i sum = loadVector<Reflected>(at, 3);
    const __m512i four = byVectors(constants, 4);
    for (at += block; end - at >= block; at += block) {
        first = foldLanesOnto(first, four, loadVector<Reflected>(at, 0));
        second = foldLanesOnto(second, four, loadVector<Reflected>(at, 1));
        third = foldLanesOnto(third, four, loadVector<Reflected>(at, 2));
        sum = foldLanesOnto(sum, four, loadVector<Reflected>(at, 3));
    }
    // The vectors that are left take their turns, so that none waits for another.
    for (; end - at >= vectorBytes; at += vectorBytes) {
        const __m512i next = foldLanesOnto(first, four, loadVector<Reflected>(at, 0));
        first = second;
        second = third;
        third = sum;
        sum = next;
    }
    sum = foldLanesOnto(first, byVectors(constants, 3), sum);
    sum = foldLanesOnto(second, byVectors(constants, 2), sum);
    sum = foldLanesOnto(third, byVectors(constants, 1), sum);
    return finishFolding<Reflected>(constants, joinLanes(constants, sum), at, end);
}

}  // namespace

bool canFoldWide() {
    return canMultiplyCarryless() && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("vpclmulqdq");
}

std::uint64_t foldWide(const Constants& constants, std::uint64_t state, Bytes bytes) {
    if (bytes.size() < wideBlock) {
        return fold(constants, state, bytes);
    }
    return constants.reflected ? runWide<true>(constants, state, bytes)
                               : runWide<false>(constants, state, bytes);
}

}  // namespace crclab::kernels

#else

namespace crclab::kernels {

bool canFoldWide() {
    return false;
}

std::uint64_t foldWide(const Constants& constants, std::uint64_t state, Bytes bytes) {
    return fold(constants, state, bytes);
}

}  // namespace crclab::kernels

#endif
