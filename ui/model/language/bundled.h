#pragma once

#include <QDir>

namespace crclab {

/// A folder shipped in the Windows and macOS packages: fonts, translations or licences. On other platforms it
/// does not exist, and the system provides those files.
QDir bundledFolder(const QString& name);

}  // namespace crclab
