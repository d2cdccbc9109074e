#include "core/bytes/base64.h"

#include <functional>

#include "core/text/vocabulary.h"

namespace crclab {
namespace {

constexpr std::size_t base64Group = 4;
constexpr unsigned base64DigitBits = 6;

std::size_t base64ValueOf(char32_t character) {
    constexpr Text alphabet = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    if (character == U'-' || character == U'_') {
        character = character == U'-' ? U'+' : U'/';
    }
    return alphabet.find(character);
}

/// Strips a label and quotes. Scanner::unwrap() would mistake the padding for the end of a label.
Text base64Body(Text text) {
    constexpr std::size_t maxPrefixLength = 40;
    text = trimmed(text);
    const Text head = text.substr(0, maxPrefixLength);
    for (const Text sign : {Text(U";base64,"), Text(U":"), Text(U" = ")}) {
        if (const std::size_t at = head.find(sign); at != Text::npos) {
            text = trimmedStart(text.substr(at + sign.size()));
            break;
        }
    }
    Text afterWord = text;
    if ((takeAnyOf(afterWord, {U"base64"}) || takeKnownWord(afterWord) == WordRole::Message) &&
        isSpace(characterAt(afterWord, 0))) {
        text = trimmedStart(afterWord);
    }
    dropAnyOf(text, {U";", U",", U"."});
    if (Text inside = text;
        takeAnyOf(inside, {U"\"", U"'", U"b\"", U"b'"}) && dropAnyOf(inside, {U"\"", U"'"})) {
        return inside;
    }
    return text;
}

/// Finds a short word that cannot be base64 data, whose lines or groups are equally long but for the last.
std::optional<Text> strayWordIn(Text text) {
    constexpr std::size_t minLineLength = 16;
    while (!text.empty()) {
        const Text word = takeRun(text, std::not_fn(isSpace));
        text = trimmedStart(text);
        if (!text.empty() && word.size() < minLineLength &&
            (word.size() % base64Group != 0 || word.size() < runOf(text, std::not_fn(isSpace)))) {
            return word;
        }
    }
    return std::nullopt;
}

}  // namespace

Result<std::string, ParseError> decodeBase64(Text text) {
    Text digits = trimmed(base64Body(text));
    if (const auto word = strayWordIn(digits)) {
        return ParseError{Fault::NotBase64, *word};
    }
    const Text padding =
        digits.substr(digits.size() - lastRunOf(digits, [](char32_t c) { return c == U'='; }));
    digits.remove_suffix(padding.size());
    std::string bytes;
    std::size_t count = 0;
    std::size_t pending = 0;
    unsigned pendingBits = 0;
    for (std::size_t at = 0; at < digits.size(); ++at) {
        if (isSpace(digits[at])) {
            continue;
        }
        const std::size_t value = base64ValueOf(digits[at]);
        if (value == Text::npos) {
            return ParseError{Fault::NotBase64, digits.substr(at, 1)};
        }
        ++count;
        pending = (pending << base64DigitBits) | value;
        pendingBits += base64DigitBits;
        if (pendingBits >= 8) {
            pendingBits -= 8;
            bytes += static_cast<char>(pending >> pendingBits);
            pending &= (std::size_t{1} << pendingBits) - 1;
        }
    }
    // An encoder leaves fewer spare bits than a digit has, and all of them zero.
    if (pendingBits == base64DigitBits || pending != 0) {
        return ParseError{Fault::CutShort, digits.substr(digits.size() - 1)};
    }
    if (!padding.empty() && padding.size() != (base64Group - count % base64Group) % base64Group) {
        return ParseError{Fault::NotBase64, padding};
    }
    return bytes;
}

bool isPaddedBase64(Text text) {
    const Text body = base64Body(text);
    return body.ends_with(U'=') && body.find(U' ') == Text::npos;
}

bool resemblesBase64(Text text) {
    const Text body = base64Body(text);
    const auto has = [body](auto test) { return std::ranges::any_of(body, test); };
    return body.find(U' ') == Text::npos && !beginsWith(body, U"0x") &&
           has([](char32_t c) { return isLetter(c) && c == lowerCase(c); }) &&
           has([](char32_t c) { return c != lowerCase(c); }) &&
           has([](char32_t c) { return isLetter(c) && !isHexDigit(c); });
}

}  // namespace crclab
