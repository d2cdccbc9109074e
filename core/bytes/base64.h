#pragma once

#include <string>

#include "core/text/text.h"

namespace crclab {

/// Either alphabet of RFC 4648, with or without padding, on any number of lines. A label such as "data:"
/// and quotes may stand around it.
Result<std::string, Flaw> decodeBase64(Text text);

/// Whether text that decodes was surely meant as base64, and is not mistyped hex.
bool isPaddedBase64(Text text);

/// Whether it may have been: it mixes capitals, small letters and other characters than hex has.
bool resemblesBase64(Text text);

}  // namespace crclab
