#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <optional>

#include "ui/model/files/input_file.h"

namespace crclab {

/// Replaces the file in one step: when the write fails, an earlier file is left as it was.
[[nodiscard]] std::optional<FileError> writeFile(const QString& path, const QByteArray& contents);

/// The same in pieces, until `next` gives an empty one. An error from it leaves the earlier file too.
[[nodiscard]] std::optional<FileError> writeFileInPieces(
    const QString& path, const std::function<Result<QByteArray, FileError>()>& next);

}  // namespace crclab
