#pragma once

#include <QString>

#include "core/inspect/files/item.h"

namespace crclab {

/// The item's name as stored in the file or, for a frame, its link type. A ZIP entry's name that is not UTF-8
/// is read in the DOS code page of the active language, which is how Windows writes it.
QString rawNameOf(const FileItem& item);
/// rawNameOf with control and formatting characters replaced, as they could garble a terminal or a line.
QString nameOf(const FileItem& item);

}  // namespace crclab
