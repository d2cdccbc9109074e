#pragma once

#include <string>

#include "core/text/text.h"

namespace crclab {

struct StringLiteral {
    std::string bytes{};
    Text contents{};              ///< from the first opening quote to the last closing one, without them
    Text rest;                    ///< what follows
    bool isBytesLiteral = false;  ///< b'…'
    bool hasEscapes = false;
};

/// Reads one quoted string of C or Python, or several in a row, from the start of `text`. `typed` is the same
/// stretch as it was typed: inside the quotes a tab is no space, and a letter has no twins.
Result<StringLiteral, Flaw> readStringLiteral(Text text, Text typed);

/// Takes the escape that follows a backslash, and returns its byte.
std::optional<char> takeEscape(Text& text);

}  // namespace crclab
