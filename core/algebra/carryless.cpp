#include "core/algebra/carryless.h"

#ifdef CRCLAB_CARRYLESS

#include <immintrin.h>

#ifdef _MSC_VER
#include <intrin.h>
#endif

namespace crclab {
namespace {

CRCLAB_CARRYLESS inline __m128i pairOf(std::uint64_t low, std::uint64_t high) {
    return _mm_set_epi64x(static_cast<long long>(high), static_cast<long long>(low));
}

/// Adds the product of a row and a column to `carry`, and shifts the low word out.
CRCLAB_CARRYLESS inline std::uint64_t nextWord(__m128i row, __m128i column, __m128i& carry) {
    const __m128i sum = _mm_xor_si128(
        _mm_xor_si128(_mm_clmulepi64_si128(row, column, 0x00), _mm_clmulepi64_si128(row, column, 0x11)),
        carry);
    carry = _mm_srli_si128(sum, sizeof(std::uint64_t));
    return static_cast<std::uint64_t>(_mm_cvtsi128_si64(sum));
}

CRCLAB_CARRYLESS void multiplyWords(const WordMatrix& matrix, std::span<std::uint64_t> one,
                                    std::span<std::uint64_t> other) {
    const __m128i upperRow = pairOf(matrix[0][0], matrix[0][1]);
    const __m128i lowerRow = pairOf(matrix[1][0], matrix[1][1]);
    __m128i upperCarry = _mm_setzero_si128();
    __m128i lowerCarry = _mm_setzero_si128();
    for (std::size_t word = 0; word < one.size(); ++word) {
        const __m128i column = pairOf(one[word], other[word]);
        one[word] = nextWord(upperRow, column, upperCarry);
        other[word] = nextWord(lowerRow, column, lowerCarry);
    }
}

}  // namespace

bool canMultiplyCarryless() {
#ifdef _MSC_VER
    std::array<int, 4> features{};
    __cpuid(features.data(), 1);
    return (features[2] & (1 << 1)) != 0 && (features[2] & (1 << 19)) != 0;  // PCLMULQDQ and SSE4.1
#else
    return __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("avx");
#endif
}

void multiplyPair(const WordMatrix& matrix, std::span<std::uint64_t> one, std::span<std::uint64_t> other) {
    multiplyWords(matrix, one, other);
}

}  // namespace crclab

#else

namespace crclab {

bool canMultiplyCarryless() {
    return false;
}

}  // namespace crclab

#endif
