#pragma once

#include <string>
#include <string_view>

#include "core/result.h"

namespace crclab {

/// Fails at the first malformed, overlong or surrogate sequence.
Result<std::u32string> decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
/// The start of a text, short enough to quote in a message, as UTF-8.
std::string excerptOf(std::u32string_view text);

/// The plain character that a typographic variant stands for: full-width and mathematical forms, quotation
/// marks, spaces of every kind, Cyrillic and Greek look-alikes of Latin letters. Any other character is
/// returned as it is.
char32_t plainForm(char32_t character);

inline constexpr std::u32string_view superscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
inline constexpr std::u32string_view subscriptDigits = U"₀₁₂₃₄₅₆₇₈₉";

constexpr bool isDigit(char32_t character) {
    return character >= U'0' && character <= U'9';
}
constexpr char32_t lowerCase(char32_t character) {
    return character >= U'A' && character <= U'Z' ? character + (U'a' - U'A') : character;
}
constexpr bool isLetter(char32_t character) {
    return lowerCase(character) >= U'a' && lowerCase(character) <= U'z';
}
constexpr bool isChinese(char32_t character) {
    return character >= 0x4E00 && character <= 0x9FFF;
}
constexpr bool isHexDigit(char32_t character) {
    return isDigit(character) || (isLetter(character) && lowerCase(character) <= U'f');
}
constexpr unsigned hexValue(char32_t digit) {
    return isDigit(digit) ? digit - U'0' : lowerCase(digit) - U'a' + 10;
}
constexpr bool isOneOf(char32_t character, std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
}

}  // namespace crclab
