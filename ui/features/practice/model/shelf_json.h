#pragma once

#include <QJsonObject>

#include "ui/features/practice/model/shelf.h"
#include "ui/model/files/json_reader.h"

namespace crclab {

/// Omits finished attempts, and the last-open codes that would lead back to them.
QJsonObject writeShelf(const Shelf& shelf);
/// Throws a FileError.
Shelf::Contents readShelf(JsonReader reader);

}  // namespace crclab
