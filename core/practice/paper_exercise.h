#pragma once

#include "core/division/division.h"
#include "core/practice/exercise_rules.h"

namespace crclab {

/// The sizes of the exercises that are a long division by hand.
inline constexpr std::array<ExerciseSizes, exerciseLevels> paperSizes{
    {{{3, 3}, {5, 7}}, {{4, 4}, {7, 9}}, {{5, 6}, {10, 12}}}};

/// Whether the division has at least three subtractions and a row of zeros.
inline bool isWorthDividing(const Division& division) {
    return division.quotient().weight() >= 3 && division.quotient().weight() < division.rowCount();
}

}  // namespace crclab
