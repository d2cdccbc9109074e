#pragma once

#include <QDir>

namespace crclab {

/// A folder that a package for Windows or macOS carries with the program: fonts, translations or licences.
/// Elsewhere it does not exist, and the system has those.
QDir bundledFolder(const QString& name);

}  // namespace crclab
