#pragma once

#include <QJsonObject>

#include "ui/features/practice/model/attempt_store.h"
#include "ui/model/files/json_reader.h"

namespace crclab {

/// Omits finished attempts, and the last-open codes that would lead back to them.
QJsonObject writeAttempts(const AttemptStore& attempts);
/// Throws a FileError.
AttemptStore::Contents readAttempts(JsonReader reader);

}  // namespace crclab
