#pragma once

#include <array>

#include "core/practice/exercise.h"

namespace crclab {

struct Score {
    int solved = 0;
    int unaided = 0;  ///< of those solved: with no mistake, no hint and nothing shown

    bool operator==(const Score&) const = default;
};

/// A score for each kind of exercise.
struct PracticeProgress {
    std::array<Score, exerciseKinds.size()> scores{};

    Score& operator[](ExerciseKind kind) { return scores[static_cast<std::size_t>(kind)]; }
    const Score& operator[](ExerciseKind kind) const { return scores[static_cast<std::size_t>(kind)]; }
    bool operator==(const PracticeProgress&) const = default;
};

}  // namespace crclab
