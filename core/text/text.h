#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "core/result.h"
#include "core/text/unicode.h"

/// Parsing helpers for text that a Scanner has normalised.
namespace crclab {

using Text = std::u32string_view;
using Words = std::initializer_list<Text>;

/// A fault and the text it is about. Cheaper than a Failure, which Scanner::fail() makes by rereading.
struct ParseError {
    Fault fault = Fault::Empty;
    Text where{};
    std::size_t number = 0;
};

constexpr bool isSpace(char32_t character) {
    return character == U' ' || character == U'\n';
}
/// A letter of an alphabet, or a Chinese character.
constexpr bool isWordLetter(char32_t character) {
    constexpr char32_t firstAccented = U'À';
    constexpr char32_t lastAlphabetic = 0x1FFF;
    return isLetter(character) || isChinese(character) ||
           (character >= firstAccented && character <= lastAlphabetic && character != U'×' &&
            character != U'÷');
}

constexpr bool isAlphabetLetter(char32_t character) {
    return isWordLetter(character) && !isChinese(character);
}

constexpr bool isAlphanumeric(char32_t character) {
    return isLetter(character) || isDigit(character);
}

constexpr bool isNameCharacter(char32_t character) {
    return isWordLetter(character) || isDigit(character) || character == U'_';
}

/// How many characters at the start pass the test.
template <typename Test>
std::size_t runOf(Text text, Test test) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text, test) - text.begin());
}
/// How many characters at the end pass the test.
template <typename Test>
std::size_t lastRunOf(Text text, Test test) {
    return static_cast<std::size_t>(std::find_if_not(text.rbegin(), text.rend(), test) - text.rbegin());
}
/// Removes the leading characters that pass the test, and returns them.
template <typename Test>
Text takeRun(Text& text, Test test) {
    const Text run = text.substr(0, runOf(text, test));
    text.remove_prefix(run.size());
    return run;
}

/// Ends a trial parse of `rest`, a copy of `text`: if `matched`, `text` becomes `rest`. Returns `matched`.
inline bool narrowIf(bool matched, Text& text, const Text& rest) {
    text = matched ? rest : text;
    return matched;
}

inline Text trimmedStart(Text text) {
    return text.substr(runOf(text, isSpace));
}
inline Text trimmedEnd(Text text) {
    return text.substr(0, text.size() - lastRunOf(text, isSpace));
}
inline Text trimmed(Text text) {
    return trimmedEnd(trimmedStart(text));
}
/// Removes the first line and its end, and returns the line.
inline Text takeLine(Text& text) {
    const Text line = text.substr(0, text.find(U'\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}
/// The character at `index`, or 0 past the end.
inline char32_t characterAt(Text text, std::size_t index) {
    return index < text.size() ? text[index] : 0;
}
/// The part of `whole` that comes before `rest`, which is a view into `whole`.
inline Text before(Text whole, Text rest) {
    return whole.substr(0, static_cast<std::size_t>(rest.data() - whole.data()));
}

// The next five functions ignore the case of the text; the words are in lower case.
bool beginsWith(Text text, Text word);
bool isAnyOf(Text text, Words words);
bool containsAnyOf(Text text, Words words);
/// Removes the first of `words` that the text starts with (take) or ends with (drop).
bool takeAnyOf(Text& text, Words words);
bool dropAnyOf(Text& text, Words words);

/// Returns nothing for no digits, a digit outside the radix, or a number above 64 bits.
std::optional<std::uint64_t> parseNumber(Text digits, unsigned radix);

/// The length of the quoted string or the escape at the start of the text; 1 for any other character.
std::size_t quotedLengthAt(Text text);

/// The index of the bracket that closes the one at the start of the text, or npos.
std::size_t closingBracket(Text text);

}  // namespace crclab
