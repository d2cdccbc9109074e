#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/practice/exercise.h"

namespace crclab {

/// The exercise for a code, the same on every machine and compiler. Codes are printed on worksheets and saved
/// in lessons, so what a code gives must never change.
Exercise exerciseOf(const ExerciseCode& code);

struct WorksheetPlan {
    static constexpr std::size_t maxExercises = 100;
    static constexpr std::size_t maxVariants = 1000;
    static constexpr std::uint32_t maxSeed = UINT32_MAX;

    /// Never empty. A seed that was given without kinds must keep giving these six.
    std::vector<ExerciseKind> kinds{ExerciseKind::Polynomial, ExerciseKind::Division, ExerciseKind::Check,
                                    ExerciseKind::Circuit,    ExerciseKind::Register, ExerciseKind::Syndrome};
    int level = 1;
    std::size_t count = 6;  ///< exercises in each variant, shared among the kinds
    std::size_t variants = 1;
    std::uint32_t seed = 1;
    /// Whether an exercise has the same sizes, and as many subtractions, in every variant.
    bool even = false;
};

/// A kind has too few different exercises at the level.
struct Shortage {
    ExerciseKind kind;
    std::size_t available = 0;
};

using Variant = std::vector<ExerciseCode>;

/// No exercise comes twice in a variant, nor in two variants while the level has others left.
/// Asking for more variants leaves the earlier ones as they were.
Result<std::vector<Variant>, Shortage> drawVariants(const WorksheetPlan& plan);

}  // namespace crclab
