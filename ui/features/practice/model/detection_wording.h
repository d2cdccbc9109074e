#pragma once

#include <QString>

#include "core/practice/detection.h"

namespace crclab {

/// The reason as an answer that the student can choose.
QString nameOf(DetectionReason reason);
/// Why this reason does not hold for the exercise. It does not say which one does.
QString objectionTo(DetectionReason reason, const Exercise& exercise);

}  // namespace crclab
