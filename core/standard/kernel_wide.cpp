#include "core/standard/kernels.h"

// GCC for Windows does not align its stack for vectors this wide.
#if defined(__x86_64__) && !defined(_WIN32)

#include <immintrin.h>

#include <utility>

#define CRCLAB_WIDE __attribute__((target("avx512f,avx512bw,vpclmulqdq")))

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

/// Shortens whole blocks to one with the same remainder. `Part` is 0 to 3, each four lanes.
template <bool Reflected, std::size_t... Part>
CRCLAB_WIDE std::array<unsigned char, wideBlock> shorten(const Constants& constants, std::uint64_t state,
                                                         Bytes blocks,
                                                         std::index_sequence<Part...> /*parts*/) {
    const __m512i sixteen = inEachLane(constants.foldBy.back()[1], constants.foldBy.back()[0]);
    const auto start = static_cast<long long>(state);
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array would drop the vector type's alignment
    __m512i parts[] = {orderedLanes<Reflected>(_mm512_loadu_si512(&blocks[64 * Part]))...};
    parts[0] = _mm512_xor_si512(
        parts[0], _mm512_set_epi64(0, 0, 0, 0, 0, 0, Reflected ? 0 : start, Reflected ? start : 0));
    for (std::size_t at = wideBlock; at < blocks.size(); at += wideBlock) {
        ((parts[Part] = foldLanesOnto(parts[Part], sixteen,
                                      orderedLanes<Reflected>(_mm512_loadu_si512(&blocks[at + 64 * Part])))),
         ...);
    }
    std::array<unsigned char, wideBlock> block{};
    (_mm512_storeu_si512(&block[64 * Part], orderedLanes<Reflected>(parts[Part])), ...);
    return block;
}

}  // namespace

bool canFoldWide() {
    return canFold() && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("vpclmulqdq");
}

std::uint64_t foldWide(const Constants& constants, std::uint64_t state, Bytes bytes) {
    if (bytes.size() < 4 * wideBlock) {
        return fold(constants, state, bytes);
    }
    const Bytes blocks = bytes.first(bytes.size() / wideBlock * wideBlock);
    const auto block = constants.reflected
                           ? shorten<true>(constants, state, blocks, std::make_index_sequence<4>())
                           : shorten<false>(constants, state, blocks, std::make_index_sequence<4>());
    return fold(constants, fold(constants, 0, block), bytes.subspan(blocks.size()));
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
