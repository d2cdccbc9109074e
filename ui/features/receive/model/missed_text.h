#pragma once

#include <QString>

#include "core/analyse/missed_errors.h"

namespace crclab {

/// How many such errors are missed, or why none is.
QString describe(const MissedErrors& missed, const Generator& generator);

}  // namespace crclab
