#pragma once

#include <cstddef>
#include <optional>

#include "core/text/text.h"

namespace crclab {

/// What a note such as "(10 bits)", "[8]" or "degree 4" counts.
enum class NoteUnit { Unnamed, Bits, Bytes, Degree };

struct LengthNote {
    std::size_t count = 0;
    NoteUnit unit = NoteUnit::Unnamed;
    Text where{};
    bool isBare = false;  ///< a number in brackets and no word, so it may be data instead
};

/// Bits or bytes, in any of the program's languages.
std::optional<NoteUnit> unitNamed(Text word);

// Each removes a note, in any of the program's languages, from a text that has more in it.
std::optional<LengthNote> takeLengthNote(Text& text);
std::optional<LengthNote> dropLengthNote(Text& text);

}  // namespace crclab
