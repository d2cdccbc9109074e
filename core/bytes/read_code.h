#pragma once

#include <optional>

#include "core/bytes/read_result.h"
#include "core/text/scanner.h"

namespace crclab {

/// Reads lines such as "frame DB 01H, 03H" and "dw 50, 1000". Nothing if the text has any other line.
std::optional<ReadResult> readAssemblerData(Scanner& scanner, const ByteRequest& request);

/// The readings of an array or a string as a program writes it. Nothing when the text is not one.
std::optional<ReadResult> readCodeLiteral(const Scanner& scanner, const ByteRequest& request);

}  // namespace crclab
