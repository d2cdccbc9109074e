#pragma once

#include <optional>

#include "core/text/text.h"

/// The words that exercises put around their numbers, in the program's four languages.
namespace crclab {

enum class WordRole {
    Link,  ///< "the", "is"
    Noun,  ///< "polynomial", "sequence": may name any value
    Message,
    Generator,
    Received,
};

/// Removes a known word from the start of the text.
std::optional<WordRole> takeKnownWord(Text& text);

/// Removes a symbol such as "M" or "G(x)" from the start of the text, and returns its letter in lower case.
std::optional<char32_t> takeSymbol(Text& text);

}  // namespace crclab
