#include "core/notation/wrapping.h"

#include <utility>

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
    if (note &&
        (!note->isBare || (isOnlyBits(rest) && note->count != 2 && note->where.find(U'=') == Text::npos))) {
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
    // In r4 + r + 1 the letter is the variable.
    if (note && !note->isBare && !trimmedStart(rest).starts_with(U'+')) {
        text = rest.substr(runOf(rest, [](char32_t character) { return isOneOf(character, U" ,:"); }));
        return note;
    }
    return std::nullopt;
}

/// Takes a count such as "len=10" before bits, which would else be a label and the first bits.
std::optional<LengthNote> takeLeadingCount(Text& text) {
    Text rest = text;
    const auto note = takeLengthNote(rest);
    takeRun(rest, [](char32_t character) { return isOneOf(character, U" \n,:"); });
    if (!note || note->isBare || note->unit == NoteUnit::Degree || !isOnlyBits(rest) ||
        note->where.front() == U'(') {
        return std::nullopt;
    }
    // A single letter may name the bits themselves: "k = 10 1100".
    const bool agrees = note->count > 1 && std::cmp_equal(std::ranges::count_if(rest, isDigit), note->count);
    return narrowIf(agrees || runOf(text, isWordLetter) > 1, text, rest) ? note : std::nullopt;
}

/// Takes a sign or words such as "that is", which announce the same value again.
bool takeRestatingWords(Text& text) {
    const bool taken = takeAnyOf(
        text, {U"<=>",  U"<->",    U"=>",       U"->",      U"=",      U"≡",     U"→",       U"⇒",   U"↔",
               U"⇔",    U"i.e.",   U"ie ",      U"that is", U"or ",    U"czyli", U"to jest", U"tj.", U"tzn.",
               U"lub ", U"albo ",  U"es decir", U"esto es", U"o sea",  U"o ",    U"即为",    U"即",  U"亦即",
               U"也即", U"也就是", U"或者",     U"或",      U"对应于", U"对应"});
    takeRun(text, [taken](char32_t character) { return taken && isOneOf(character, U" ,:"); });
    return taken;
}

/// Splits off closing brackets that name their value or announce it: "10101 (= x^4+x^2+1)".
std::optional<SpellingPair> splitRestatement(Text text) {
    const Text brackets = text.ends_with(U']') ? U"[]" : U"()";
    if (!text.ends_with(brackets.back())) {
        return std::nullopt;
    }
    std::size_t opening = text.size() - 1;
    for (std::size_t depth = 1; depth > 0 && opening > 0;) {
        --opening;
        depth += text[opening] == brackets.back() ? 1 : 0;
        depth -= text[opening] == brackets.front() ? 1 : 0;
    }
    if (opening == 0) {
        return std::nullopt;
    }
    const Text inside = trimmed(text.substr(opening + 1, text.size() - opening - 2));
    Text value = inside;
    takeRestatingWords(value);
    if (value.find_first_of(U"=:") == Text::npos) {
        value = afterWordLabel(value);
        if (value.size() == inside.size()) {
            return std::nullopt;
        }
    }
    return SpellingPair{trimmed(text.substr(0, opening)), value, true};
}

}  // namespace

std::optional<LengthNote> unwrapValue(Scanner& scanner) {
    const auto dropLabels = [&scanner] {
        scanner.unwrap();
        scanner.narrowTo(afterWordLabel(scanner.rest()));
        scanner.unwrap();
    };
    scanner.blankEmphasis();
    if (Text rest = trimmed(scanner.rest()); takeHeading(rest)) {
        scanner.narrowTo(rest);
    }
    Text value = trimmed(scanner.rest());
    auto note = takeLeadingCount(value);
    if (!note) {
        dropLabels();
        value = scanner.rest();
        note = takeValueNote(value);
    }
    if (note) {
        scanner.narrowTo(value);
        dropLabels();
    }
    return note;
}

std::optional<Scanner> afterNumberedLabel(std::string_view typed, ValueKind kind) {
    constexpr std::size_t maxLabelLength = 80;
    auto opened = Scanner::over(typed);
    if (!opened) {
        return std::nullopt;
    }
    Scanner& scanner = *opened;
    scanner.unwrap();
    const Text text = scanner.rest();
    const std::size_t sign = text.substr(0, maxLabelLength).find_first_of(U"=:+^\n");
    if (sign == Text::npos || !isOneOf(text[sign], U"=:") || !isWordLetter(text.front())) {
        return std::nullopt;
    }
    Text label = trimmedEnd(text.substr(0, sign));
    label.remove_suffix(lastRunOf(label, [](char32_t c) { return isDigit(c) || c == U' '; }));
    // A sentence that ends in a labelled value gives the generator last, and the message before it.
    if (std::ranges::any_of(label, isDigit) ? kind == ValueKind::Message : text[sign] == U'=') {
        return std::nullopt;
    }
    scanner.narrowTo(text.substr(sign + 1));
    scanner.unwrap();
    return std::move(scanner);
}

std::optional<SpellingPair> splitSpellings(Text text) {
    constexpr std::size_t maxPairLength = 2000;
    if (text.size() > maxPairLength) {
        return std::nullopt;
    }
    if (const auto pair = splitRestatement(text)) {
        return pair;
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
