#pragma once

#include <QByteArray>
#include <QString>

#include <cstddef>

#include "core/result.h"

/// Why a file could not be read or written, as a translated sentence.
namespace crclab {

struct FileError {
    QString message;
};

/// Why a file could not be opened or read.
FileError unreadable(const QString& path);

Result<QByteArray, FileError> readBinaryFile(const QString& path, std::size_t maxBytes);

/// Reads UTF-8, UTF-16 or UTF-32, with or without a BOM. Other encodings are errors, not guessed. Both
/// readers stop at `maxBytes`, so an endless file fails at once.
Result<QString, FileError> readTextFile(const QString& path, std::size_t maxBytes);

/// A checksum of a file's contents, for noticing that they have changed. Empty if there is no such file.
QByteArray fingerprintOf(const QString& path);

}  // namespace crclab
