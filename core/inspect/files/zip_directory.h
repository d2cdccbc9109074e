#pragma once

#include <optional>

#include "core/inspect/files/source.h"

namespace crclab {

/// A ZIP archive's central directory, as the record after it describes it.
struct ZipDirectory {
    ByteRange stated;
    std::uint64_t end = 0;  ///< where the directory really ends
    bool endsFile = false;  ///< nothing follows the record and its comment

    /// How far the archive has moved since its offsets were written. Requires stated.end() <= end.
    std::uint64_t shift() const { return end - stated.end(); }
    ByteRange bytes() const { return {end - stated.length, stated.length}; }
};

/// Finds the directory from the record at the end of the file.
std::optional<ZipDirectory> findZipDirectory(FileCursor& cursor);

/// Whether the distance between the directory and its stated place is what converted line ends would give.
bool hasConvertedLineEnds(FileCursor& cursor);

}  // namespace crclab
