#pragma once

#include <string>

#include "core/text/text.h"

namespace crclab {

struct StringLiteral {
    std::string bytes{};
    Text contents{};              ///< between the first opening quote and the last closing quote
    Text rest;                    ///< the text after the literal
    bool isBytesLiteral = false;  ///< b'…'
    bool hasEscapes = false;
};

/// Reads one quoted string of C or Python, or several in a row, from the start of `text`. `typed` is the same
/// text before plainForm(): inside quotes, tabs and look-alike letters must stay as typed.
Result<StringLiteral, ParseError> readStringLiteral(Text text, Text typed);

/// Takes the escape that follows a backslash, and returns its byte.
std::optional<char> takeEscape(Text& text);

}  // namespace crclab
