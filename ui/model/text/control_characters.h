#pragma once

#include <QString>

namespace crclab {

/// Replaces each character that acts instead of showing: C0 and C1 controls, line separators, and the marks
/// that change the direction of writing. `form` takes the character's code as four hex digits.
QString withVisibleControls(const QString& text, QStringView form = u"<U+%1>");

}  // namespace crclab
