#pragma once

#include <string_view>

#include "core/text/text.h"

namespace crclab {

/// No tool puts more bytes on a line that has a text column.
inline constexpr std::size_t maxDumpLineBytes = 256;

/// Whether `text` is what a dump shows for these bytes, with or without bars around it. Spaces do not count,
/// since tools add them and mail drops them. `zeroMayBeBlank` admits PowerShell's way of showing 00.
bool isTextColumn(Text text, std::string_view bytes, bool zeroMayBeBlank);

/// Whether `text` equals the bytes character for character, inner spaces included.
bool isExactTextColumn(Text text, std::string_view bytes);

}  // namespace crclab
