#pragma once

#include <string>

#include "core/text/text.h"

namespace crclab {

/// Decodes either alphabet of RFC 4648, with or without padding, on any number of lines. A label such as
/// "data:" and surrounding quotes are ignored.
Result<std::string, ParseError> decodeBase64(Text text);

/// Whether the text ends in padding and has no spaces, so that it is base64 and not mistyped hex.
bool isPaddedBase64(Text text);

/// Whether the text may be base64: it mixes upper and lower case, and has letters that hex lacks.
bool resemblesBase64(Text text);

}  // namespace crclab
