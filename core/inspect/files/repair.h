#pragma once

#include <set>

#include "core/inspect/files/item.h"

namespace crclab {

using FileFlips = std::set<BitPosition>;

/// Which items get the computed CRC written in place of the stored one.
enum class CrcRewriting { None, WhereDataLikelyIntact, All };

/// The flips that make a wrong CRC right: its one wrong bit if that is known, or else those that write the
/// computed CRC, if `rewriting` allows. They also clear the capture's error flag. Empty if there is no
/// repair.
FileFlips repairOf(const FileItem& item, CrcRewriting rewriting);

}  // namespace crclab
