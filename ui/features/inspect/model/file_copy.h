#pragma once

#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_source.h"

namespace crclab {

/// The bits that a copy of a file has flipped.
struct FileChanges {
    FileFlips& flipsFor(const FileItem& item) { return item.isWrapper ? inWrapper : inItems; }
    const FileFlips& flipsFor(const FileItem& item) const { return item.isWrapper ? inWrapper : inItems; }

    FileFlips inItems{};
    FileFlips inWrapper{};  ///< in the gzip file around a capture
};

/// Whether a copy at `path` would have to leave out the changes to the frames of a capture in a gzip file. A
/// damaged capture is never packed again, since a new CRC would hide the damage.
bool leavesFramesUnchanged(const Inspection& summary, const FileChanges& changes, const QString& path);

/// Writes `source` with the changes to `path`, which must not be `originalPath`. A capture in a gzip file is
/// written unpacked if `path` has a capture's extension.
std::optional<FileError> saveChangedCopy(const ByteSource& source, const Inspection& summary,
                                         const FileChanges& changes, const QString& originalPath,
                                         const QString& path, const Progress& progress = {});

}  // namespace crclab
