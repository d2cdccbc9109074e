#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/text/text.h"

namespace crclab {

/// The separators that spreadsheets and formatted output put inside decimal numbers. These functions
/// overwrite characters, so positions in the text do not change.

/// Like plainForm(), but keeps tabs and no-break spaces apart from spaces, since only some of them can group
/// digits.
char32_t plainFormKeepingGaps(char32_t character);

/// The text once for each way in which its separators can be thousands separators or decimal commas. The
/// former become underscores, and a comma is dropped with its zeros. Empty if no separator can be either.
std::vector<std::u32string> withNumbersJoined(const std::u32string& text);

/// Rewrites whole numbers such as 9842.0 and 9.842e+03 as plain digits, and blanks times. Returns the first
/// other number with a decimal point or an exponent, if there is one.
std::optional<Text> removeDecimalPoints(std::u32string& text);

}  // namespace crclab
