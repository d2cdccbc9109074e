#pragma once

#include <vector>

#include "core/text/text.h"

namespace crclab {

/// The paired marks of Markdown's bold, italics and code: **, __, *, _ and backticks. The stars of x**3 and
/// x*y are no such marks, and neither is anything in a string literal.
std::vector<Text> emphasisMarks(Text text);

}  // namespace crclab
