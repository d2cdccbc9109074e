#include "core/notation/wrapping.h"

#include "core/bounds.h"
#include "core/text/vocabulary.h"

namespace crclab {
namespace {

constexpr int maxLabelWords = 16;

bool isOnlyBits(Text text) {
    return !text.empty() && text.find_first_not_of(U"01 \n_") == Text::npos;
}

/// Takes "G(x)", or a bare letter before a known word or bits. Any other letter is the variable.
bool takeLabelSymbol(Text& text) {
    Text rest = text;
    if (!takeSymbol(rest)) {
        return false;
    }
    const bool hasArgument = before(text, rest).size() > 1;
    Text next = trimmedStart(rest);
    return narrowIf(hasArgument || (next.size() >= 2 && isOnlyBits(next)) || takeKnownWord(next), text, rest);
}

/// Takes a name such as "CRC-16", which tables write before the polynomial.
bool takeCrcName(Text& text) {
    Text rest = text;
    const bool named = takeAnyOf(rest, {U"crc-"}) && !takeRun(rest, isAlphanumeric).empty();
    return narrowIf(named && isSpace(characterAt(rest, 0)) && rest.find(U'+') != Text::npos, text, rest);
}

/// Takes the "a) ", "(b) " or "2. " that starts a part of an exercise, or C's "#define POLY ".
bool takeHeading(Text& text) {
    Text rest = text;
    const Text number = takeRun(rest, isDigit);
    const bool numbered =
        !number.empty() && number.size() <= 2 && number.front() != U'0' && takeAnyOf(rest, {U") ", U". "});
    if (numbered ||
        (number.empty() && takeAnyOf(rest, {U"#define "}) && !takeRun(rest, isNameCharacter).empty())) {
        text = trimmedStart(rest);
        return true;
    }
    rest = text;
    takeAnyOf(rest, {U"("});
    if (!isOneOf(characterAt(rest, 0), U"abcdefgh") || !rest.substr(1).starts_with(U") ")) {
        return false;
    }
    text = trimmedStart(rest.substr(2));
    return true;
}

/// Whether the first digit may number the label instead, as in "Frame 1 1101011011".
bool startsWithLoneDigit(Text bits) {
    constexpr std::size_t maxGroupDigits = 4;
    return isDigit(characterAt(bits, 0)) && characterAt(bits, 1) == U' ' &&
           runOf(bits.substr(2), isDigit) > maxGroupDigits;
}

/// Skips a label of known words only, since another word might change the meaning: "hex 10", "not 1011".
Text afterWordLabel(Text text) {
    Text rest = text;
    bool names = false;
    bool mayBeNumbered = false;
    for (int count = 0; count < maxLabelWords; ++count) {
        if (takeCrcName(rest) || takeLabelSymbol(rest)) {
            names = true;
        } else if (const auto role = takeKnownWord(rest)) {
            names = names || role != WordRole::Link;
            mayBeNumbered = role == WordRole::Message || role == WordRole::Noun;
        } else if (!names || !takeAnyOf(rest, {U"- ", U"—"})) {
            break;
        }
        rest = trimmedStart(rest);
    }
    return names && !rest.empty() && !(mayBeNumbered && startsWithLoneDigit(rest)) ? rest : text;
}

/// A bare number in brackets is a count only after plain bits, and "(2)" there means binary.
std::optional<LengthNote> takeValueNote(Text& text) {
    Text rest = text;
    auto note = dropLengthNote(rest);
    if (note && (!note->isBare || (isOnlyBits(rest) && note->count != 2))) {
        text = rest;
        return note;
    }
    // Verilog's 4'b1011
    rest = text;
    const Text size = takeRun(rest, isDigit);
    if (const auto count = parseNumber(size, 10);
        count && *count <= maxMessageBits && takeAnyOf(rest, {U"'b"})) {
        text = rest;
        return LengthNote{static_cast<std::size_t>(*count), NoteUnit::Bits, size};
    }
    rest = text;
    note = takeLengthNote(rest);
    if (note && !note->isBare) {
        text = rest.substr(runOf(rest, [](char32_t character) { return isOneOf(character, U" ,:"); }));
        return note;
    }
    return std::nullopt;
}

}  // namespace

std::optional<LengthNote> unwrapValue(Scanner& scanner) {
    const auto dropLabels = [&scanner] {
        scanner.unwrap();
        scanner.narrowTo(afterWordLabel(scanner.rest()));
        scanner.unwrap();
    };
    if (Text rest = trimmed(scanner.rest()); takeHeading(rest)) {
        scanner.narrowTo(rest);
    }
    dropLabels();
    Text value = scanner.rest();
    const auto note = takeValueNote(value);
    if (note) {
        scanner.narrowTo(value);
        dropLabels();
    }
    return note;
}

std::optional<SpellingPair> splitSpellings(Text text) {
    constexpr std::size_t maxPairLength = 2000;
    if (text.size() > maxPairLength) {
        return std::nullopt;
    }
    for (const Text sign : Words{U"<=>", U"<->", U"=>", U"->", U"=", U"→", U"⇒", U"↔", U"⇔"}) {
        if (const std::size_t at = text.find(sign); at != Text::npos) {
            return SpellingPair{trimmed(text.substr(0, at)), trimmed(text.substr(at + sign.size())), true};
        }
    }
    for (const Text word :
         Words{U" or ", U" i.e. ", U" lub ", U" czyli ", U" es decir ", U" o ", U"即", U"或", U","}) {
        if (const std::size_t at = text.find(word); at != Text::npos) {
            return SpellingPair{trimmed(text.substr(0, at)), trimmed(text.substr(at + word.size()))};
        }
    }
    const std::size_t bracket = text.ends_with(U')') ? text.rfind(U'(') : Text::npos;
    if (bracket == Text::npos) {
        return std::nullopt;
    }
    return SpellingPair{trimmed(text.substr(0, bracket)), text.substr(bracket)};
}

}  // namespace crclab
