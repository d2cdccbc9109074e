#pragma once

#include <optional>

#include "core/bytes/read_result.h"
#include "core/text/scanner.h"

namespace crclab {

/// Reads values that each follow their index: "buf[0] = 0x01;", "[0] 1", {"0": 1}. Nothing if the text is not
/// such a list.
std::optional<ReadResult> readIndexedBytes(Scanner& scanner, const ByteRequest& request);

}  // namespace crclab
