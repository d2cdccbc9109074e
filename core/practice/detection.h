#pragma once

#include <array>

#include "core/practice/mistakes.h"

namespace crclab {

/// What a student can say about an error pattern. The first four are guarantees, as in ErrorClass.
enum class DetectionReason {
    SingleBit,
    OddCount,
    ShortBurst,
    WithinPeriod,
    NoGuarantee,  ///< caught, only because it is no multiple of the generator
    Missed,
};

inline constexpr std::array detectionReasons{DetectionReason::SingleBit,   DetectionReason::OddCount,
                                             DetectionReason::ShortBurst,  DetectionReason::WithinPeriod,
                                             DetectionReason::NoGuarantee, DetectionReason::Missed};

/// Marks a reason for an ExerciseKind::Detection. Where several guarantees hold, each is right.
Marking markReason(const Exercise& exercise, DetectionReason reason);

}  // namespace crclab
