#pragma once

#include <QByteArray>
#include <QString>

#include <cstddef>

#include "core/result.h"

/// Reading stops at the limit, so an endless file is refused at once. A failure is a translated sentence.
namespace crclab {

struct FileError {
    QString message;
};

/// Why a file could not be opened or read.
FileError unreadable(const QString& path);

Result<QByteArray, FileError> readBinaryFile(const QString& path, std::size_t maxBytes);

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Other encodings are refused, not guessed.
Result<QString, FileError> readTextFile(const QString& path, std::size_t maxBytes);

}  // namespace crclab
