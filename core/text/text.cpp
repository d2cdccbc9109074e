#include "core/text/text.h"

#include <limits>

namespace crclab {

bool beginsWith(Text text, Text word) {
    return std::ranges::equal(text.substr(0, word.size()), word, {}, lowerCase);
}

bool isAnyOf(Text text, Words words) {
    return std::ranges::any_of(
        words, [text](Text word) { return text.size() == word.size() && beginsWith(text, word); });
}

bool containsAnyOf(Text text, Words words) {
    return std::ranges::any_of(
        words, [text](Text word) { return !std::ranges::search(text, word, {}, lowerCase).empty(); });
}

bool takeAnyOf(Text& text, Words words) {
    for (const Text word : words) {
        if (beginsWith(text, word)) {
            text.remove_prefix(word.size());
            return true;
        }
    }
    return false;
}

bool dropAnyOf(Text& text, Words words) {
    for (const Text word : words) {
        if (text.size() >= word.size() && beginsWith(text.substr(text.size() - word.size()), word)) {
            text.remove_suffix(word.size());
            return true;
        }
    }
    return false;
}

std::optional<std::uint64_t> parseNumber(Text digits, unsigned radix) {
    std::uint64_t number = 0;
    for (const char32_t digit : digits) {
        if (!isHexDigit(digit) || hexValue(digit) >= radix ||
            number > (std::numeric_limits<std::uint64_t>::max() - hexValue(digit)) / radix) {
            return std::nullopt;
        }
        number = number * radix + hexValue(digit);
    }
    return digits.empty() ? std::nullopt : std::optional(number);
}

std::size_t quotedLengthAt(Text text) {
    if (text.front() == U'\\') {
        return std::min<std::size_t>(2, text.size());
    }
    const bool quoted = isOneOf(text.front(), U"\"'");
    for (std::size_t at = 1; quoted && at < text.size() && text[at] != U'\n';
         at += text[at] == U'\\' ? 2 : 1) {
        if (text[at] == text.front()) {
            return at + 1;
        }
    }
    return 1;
}

std::size_t closingBracket(Text text) {
    constexpr Text openings = U"([{<";
    constexpr Text closings = U")]}>";
    const std::size_t kind = openings.find(characterAt(text, 0));
    std::size_t depth = 0;
    for (std::size_t at = 0; kind != Text::npos && at < text.size(); ++at) {
        const bool quoted = at > 0 && text[at - 1] == U'\'' && characterAt(text, at + 1) == U'\'';
        if (text[at] == openings[kind] && !quoted) {
            ++depth;
        } else if (text[at] == closings[kind] && !quoted && --depth == 0) {
            return at;
        }
    }
    return Text::npos;
}

}  // namespace crclab
