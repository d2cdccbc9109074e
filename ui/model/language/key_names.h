#pragma once

#include <QString>

#include <string_view>

namespace crclab {

/// A key's name as the keyboards of the active language print it; null where Qt's own translation serves.
/// `qtName` is a source text of Qt's context QShortcut, which has "Home" translated as a folder in Polish.
QString keyName(std::string_view qtName);

}  // namespace crclab
