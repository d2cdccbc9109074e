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
    bool isBare = false;  ///< only a number in brackets, so it may be data instead
};

/// The unit that `word` names, bits or bytes, in any of the program's languages.
std::optional<NoteUnit> unitNamed(Text word);

// Remove a note, in any of the program's languages, from the start (take) or end (drop) of a longer text.
std::optional<LengthNote> takeLengthNote(Text& text);
std::optional<LengthNote> dropLengthNote(Text& text);

}  // namespace crclab
