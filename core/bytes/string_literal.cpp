#include "core/bytes/string_literal.h"

#include <algorithm>

namespace crclab {

std::optional<char> takeEscape(Text& text) {
    constexpr Text letters = U"abtnvfr\\'\"?";
    constexpr std::string_view meanings = "\a\b\t\n\v\f\r\\'\"?";
    if (const std::size_t named = letters.find(characterAt(text, 0)); named != Text::npos) {
        text.remove_prefix(1);
        return meanings[named];
    }
    // Two hex digits at most, as in Python: in C, more would not be a byte.
    const bool hex = takeAnyOf(text, {U"x"});
    const std::size_t length =
        hex ? runOf(text.substr(0, 2), isHexDigit)
            : runOf(text.substr(0, 3), [](char32_t c) { return c >= U'0' && c <= U'7'; });
    const auto value = parseNumber(text.substr(0, length), hex ? 16 : 8);
    text.remove_prefix(length);
    return value && *value <= 0xFF ? std::optional(static_cast<char>(*value)) : std::nullopt;
}

Result<StringLiteral, ParseError> readStringLiteral(Text text, Text typed) {
    StringLiteral literal{.rest = text};
    std::optional<Text> first;
    while (true) {
        Text rest = trimmedStart(literal.rest);
        const bool prefixed = takeAnyOf(rest, {U"b", U"u8"});
        const char32_t quote = characterAt(rest, 0);
        if (!isOneOf(quote, U"\"'")) {
            return literal;
        }
        literal.isBytesLiteral = literal.isBytesLiteral || prefixed;
        const Text opening = rest.substr(0, 1);
        rest.remove_prefix(1);
        first = first.value_or(rest);
        while (characterAt(rest, 0) != quote) {
            if (rest.empty() || rest.front() == U'\n') {
                return ParseError{Fault::Unclosed, opening};
            }
            const Text start = rest;
            const char32_t character = typed[before(text, rest).size()];
            rest.remove_prefix(1);
            if (character > U'~') {
                return ParseError{Fault::NotAscii, start.substr(0, 1)};
            }
            const auto byte = character == U'\\' ? takeEscape(rest) : static_cast<char>(character);
            if (!byte) {
                return ParseError{Fault::BadEscape,
                                  start.substr(0, std::max<std::size_t>(before(start, rest).size(), 2))};
            }
            literal.hasEscapes = literal.hasEscapes || character == U'\\';
            literal.bytes += *byte;
        }
        literal.contents = before(*first, rest);
        literal.rest = rest.substr(1);
    }
}

}  // namespace crclab
