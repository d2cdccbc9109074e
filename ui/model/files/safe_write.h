#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <optional>

#include "ui/model/files/input_file.h"

namespace crclab {

/// Replaces the file atomically: if the write fails, an existing file is left unchanged. In a browser, a file
/// of the user's is then downloaded.
[[nodiscard]] std::optional<FileError> writeFile(const QString& path, const QByteArray& contents);

/// Like writeFile(), with pieces from `next` until an empty one. An error from `next` aborts the write.
[[nodiscard]] std::optional<FileError> writeFileInPieces(
    const QString& path, const std::function<Result<QByteArray, FileError>()>& next);

}  // namespace crclab
