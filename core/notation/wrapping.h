#pragma once

#include <optional>

#include "core/notation/read_bits.h"
#include "core/text/length_note.h"
#include "core/text/scanner.h"

namespace crclab {

/// Narrows the scanner to bits or a polynomial. Drops what Scanner::unwrap() drops, a label in words such as
/// "the generator is", and one length note, which is returned for the caller to check against the value.
std::optional<LengthNote> unwrapValue(Scanner& scanner);

/// The value after a label that unwrapValue() keeps because it holds bits, as "Frame 0001:" does.
std::optional<Scanner> afterNumberedLabel(std::string_view typed, ValueKind kind);

/// Two texts that may be the same value: "x^3+1 = 1001", "x^3+1 or 1001", "1001 (x^3+1)", "1001 (= x^3+1)".
struct SpellingPair {
    Text first;
    Text second;
    bool hasSign = false;
};

std::optional<SpellingPair> splitSpellings(Text text);

}  // namespace crclab
