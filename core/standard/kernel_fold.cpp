#include "core/standard/kernel_lanes.h"

#ifdef CRCLAB_CARRYLESS

#include <algorithm>
#include <utility>

namespace crclab::kernels {
namespace {

constexpr std::ptrdiff_t blockBytes = 8 * laneBytes;

/// Folds whole blocks into one lane. Eight lanes keep the multiplier busy. `Lane` is 0 to 6, for those after
/// the first, spelled out so that they stay in registers.
template <bool Reflected, std::size_t... Lane>
CRCLAB_CARRYLESS inline __m128i foldBlocks(const Constants& constants, __m128i first,
                                           const unsigned char*& at, const unsigned char* end,
                                           std::index_sequence<Lane...> /*lanes*/) {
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

/// `bytes` must hold at least one lane.
template <bool Reflected>
CRCLAB_CARRYLESS std::uint64_t runFolding(const Constants& constants, std::uint64_t state, Bytes bytes) {
    const auto start = static_cast<long long>(state);
    const unsigned char* at = bytes.data() + laneBytes;
    const unsigned char* const end = bytes.data() + bytes.size();
    __m128i sum = _mm_xor_si128(ordered<Reflected>(loadLane(bytes.data())),
                                Reflected ? _mm_set_epi64x(0, start) : _mm_set_epi64x(start, 0));
    if (end - at >= blockBytes - laneBytes) {
        sum = foldBlocks<Reflected>(constants, sum, at, end, std::make_index_sequence<7>());
    }
    return finishFolding<Reflected>(constants, sum, at, end);
}

}  // namespace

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

std::uint64_t fold(const Constants& constants, std::uint64_t state, Bytes bytes) {
    return table(constants, state, bytes);
}

}  // namespace crclab::kernels

#endif
