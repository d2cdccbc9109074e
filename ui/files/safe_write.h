#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

#include "ui/files/input_file.h"

namespace crclab {

/// Replaces the file in one step: when the write fails, an earlier file is left as it was.
[[nodiscard]] std::optional<FileError> writeFile(const QString& path, const QByteArray& contents);

}  // namespace crclab
