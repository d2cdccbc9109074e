#pragma once

#include <array>
#include <cstdint>
#include <span>

// CRCLAB_CARRYLESS marks a function that multiplies carry-less. Only such functions use the instructions, so
// the program still starts on a processor without them.
#if defined(__x86_64__) || defined(_M_X64)
#if !defined(_MSC_VER)  // AVX's three operands save a copy of each lane
#define CRCLAB_CARRYLESS __attribute__((target("pclmul,avx")))
#elif defined(__clang__)  // clang-cl, unlike MSVC, allows an instruction only where it is asked for
#define CRCLAB_CARRYLESS __attribute__((target("pclmul,sse4.1")))
#else
#define CRCLAB_CARRYLESS
#endif
#endif

namespace crclab {

/// Whether this processor can run the functions that are marked CRCLAB_CARRYLESS.
bool canMultiplyCarryless();

/// Two rows of two polynomials, each in one word.
using WordMatrix = std::array<std::array<std::uint64_t, 2>, 2>;

#ifdef CRCLAB_CARRYLESS
/// Multiplies the column of two long polynomials by the matrix, in place. They have equally many words, the
/// lowest first, and room for the result. Requires canMultiplyCarryless().
void multiplyPair(const WordMatrix& matrix, std::span<std::uint64_t> one, std::span<std::uint64_t> other);
#endif

}  // namespace crclab
