#pragma once

#include <QString>

namespace crclab {

/// Copies the text to the clipboard, and returns a confirmation to show to the user.
QString copyText(const QString& text);

}  // namespace crclab
