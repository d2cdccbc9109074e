#pragma once

#include <QString>

namespace crclab {

/// Puts the text on the clipboard, and returns the sentence that says so.
QString copyText(const QString& text);

}  // namespace crclab
