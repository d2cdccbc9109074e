#pragma once

#include <optional>

#include "core/bytes/read_result.h"
#include "core/text/scanner.h"

namespace crclab {

/// The readings of an array or a string as a program writes it. Nothing when the text is not one.
std::optional<ReadResult> readCodeLiteral(const Scanner& scanner, const ByteRequest& request);

}  // namespace crclab
