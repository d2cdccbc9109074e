#pragma once

#include <optional>
#include <string>

#include "core/notation/scanner.h"

namespace crclab {

/// The bytes of a dump from Wireshark, xxd, tcpdump or hexdump -C, whose lines have an offset on the
/// left and may have text on the right. Nothing when the scanner's text does not start like one.
std::optional<Result<std::string>> readDump(const Scanner& scanner, std::size_t maxBytes);

}  // namespace crclab
