#pragma once

#include <vector>

#include "core/practice/exercise.h"
#include "core/standard/routine.h"

namespace crclab {

/// The values of an ExerciseKind::LookUp: the table step for the message's last byte, from the register that
/// the earlier bytes left.
struct LookUpStep {
    explicit LookUpStep(const Exercise& exercise);

    Bits entry(const Bits& at) const;
    Bits highByte() const { return before.slice(0, byteBits); }
    Bits lowByte() const { return before.lowest(byteBits); }
    Bits index() const { return highByte() ^ byte; }
    Bits shifted() const { return concatenate(before, Bits(byteBits)).lowest(before.size()); }
    /// The sorted indices of the entries shown: the right one, and those that mistakes lead to.
    std::vector<Bits> shownIndices() const;

    Generator generator;
    Bits before;
    Bits byte;
};

}  // namespace crclab
