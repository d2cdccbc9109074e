#pragma once

#include <QJsonObject>

#include "ui/features/practice/model/shelf.h"
#include "ui/model/files/json_reader.h"

namespace crclab {

/// Without the attempts that are over, and the codes that would lead back to them.
QJsonObject writeShelf(const Shelf& shelf);
/// Throws a FileError.
Shelf::Contents readShelf(JsonReader reader);

}  // namespace crclab
