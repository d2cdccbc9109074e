#pragma once

#include <vector>

#include "core/practice/exercise.h"

namespace crclab {

/// The values of an ExerciseKind::LookUp: its message's last byte meets the register that the others have
/// left.
struct LookUpStep {
    explicit LookUpStep(const Exercise& exercise);

    Bits entry(const Bits& at) const;
    Bits highByte() const;
    Bits lowByte() const;
    Bits index() const { return highByte() ^ byte; }
    Bits shifted() const;
    /// In order, the indices of the entries that are given: the right one, and those that slips lead to.
    std::vector<Bits> shownIndices() const;

    Generator generator;
    Bits before;
    Bits byte;
};

}  // namespace crclab
