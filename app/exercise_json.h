#pragma once

#include <QJsonObject>

#include <optional>

#include "core/practice/exercise.h"

namespace crclab {

/// `code` is unset for an exercise made from the user's own input.
QJsonObject exerciseJson(const Exercise& exercise, std::optional<ExerciseCode> code, bool withAnswer,
                         BitOrder order);

}  // namespace crclab
