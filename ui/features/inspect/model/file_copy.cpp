#include "ui/features/inspect/model/file_copy.h"

#include <QFileInfo>

#include <filesystem>

#include "core/inspect/files/gzip_packer.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/files/safe_write.h"

namespace crclab {
namespace {

enum class CopyForm { SameFile, UnpackedCapture, RepackedCapture };

CopyForm copyFormOf(const Inspection& summary, const FileChanges& changes, const QString& path) {
    if (!summary.wrapper || !changes.inWrapper.empty()) {
        return CopyForm::SameFile;
    }
    if (QStringList{"pcap", "pcapng", "cap"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
        return CopyForm::UnpackedCapture;
    }
    return summary.wrapper->isDamaged() || changes.inItems.empty() ? CopyForm::SameFile
                                                                   : CopyForm::RepackedCapture;
}

}  // namespace

bool leavesFramesUnchanged(const Inspection& summary, const FileChanges& changes, const QString& path) {
    return summary.wrapper && !changes.inItems.empty() &&
           copyFormOf(summary, changes, path) == CopyForm::SameFile;
}

std::optional<FileError> saveChangedCopy(const ByteSource& source, const Inspection& summary,
                                         const FileChanges& changes, const QString& originalPath,
                                         const QString& path, const Progress& progress) {
    if (std::error_code missing;
        std::filesystem::equivalent(originalPath.toStdU16String(), path.toStdU16String(), missing)) {
        return FileError{InspectTr::tr("The original is never overwritten. Give the copy another name.")};
    }
    const CopyForm form = copyFormOf(summary, changes, path);
    const FlippedSource flipped(
        form == CopyForm::SameFile ? source : *summary.wrapper->capture,
        form == CopyForm::SameFile && summary.wrapper ? changes.inWrapper : changes.inItems);
    FileCursor cursor(flipped, [&](std::uint64_t done) {
        return !progress ||
               progress(static_cast<std::size_t>(done), static_cast<std::size_t>(flipped.size()));
    });
    std::optional<GzipPacker> packer;
    if (form == CopyForm::RepackedCapture) {
        packer.emplace();
    }
    std::uint64_t copied = 0;
    bool hasEnded = false;
    return writeFileInPieces(path, [&]() -> Result<QByteArray, FileError> {
        std::string written;
        while (written.empty() && !hasEnded) {
            const std::string_view piece = cursor.view({copied, flipped.size()});
            if (cursor.hasFailed()) {
                return unreadable(originalPath);
            }
            copied += piece.size();
            hasEnded = piece.empty();
            written = packer ? packer->pack(piece) : std::string(piece);
        }
        return QByteArray::fromStdString(written);
    });
}

}  // namespace crclab
