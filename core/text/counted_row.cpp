#include "core/text/counted_row.h"

#include <functional>

namespace crclab {
namespace {

constexpr std::size_t bitsPerHexDigit = 4;

struct BracedCount {
    Text where;
    std::uint64_t value;
    Text rest;
};

/// Finds the first "{24}" or "{ 8}" that digits follow. "{02}" is a byte.
std::optional<BracedCount> findBracedCount(Text text) {
    for (std::size_t at = text.find(U'{'); at != Text::npos; at = text.find(U'{', at + 1)) {
        Text rest = trimmedStart(text.substr(at + 1));
        const Text digits = takeRun(rest, isDigit);
        const auto value = parseNumber(digits, 10);
        const bool isPadded = digits.size() > 1 && digits.front() == U'0';
        if (value && !isPadded && takeAnyOf(rest, {U"}"}) && isHexDigit(characterAt(trimmedStart(rest), 0))) {
            return BracedCount{before(text.substr(at), rest), *value, rest};
        }
    }
    return std::nullopt;
}

/// Whether a word before the row could be data. Labels, times and the numbers of rows cannot.
bool hasDataBeforeRow(Text head) {
    const auto isGap = [](char32_t character) { return isOneOf(character, U" \n,"); };
    Text previous;
    while (!head.empty()) {
        const Text word = takeRun(head, std::not_fn(isGap));
        takeRun(head, isGap);
        Text digits = word;
        takeAnyOf(digits, {U"0x", U"{"});
        dropAnyOf(digits, {U"}"});
        if (!digits.empty() && std::ranges::all_of(digits, isHexDigit) && previous != U"rows:") {
            return true;
        }
        previous = word;
    }
    return false;
}

/// Takes groups of hex digits up to the end of the line, and returns the digits.
std::u32string takeRowDigits(Text& text) {
    std::u32string digits;
    for (text = trimmedStart(text); isHexDigit(characterAt(text, 0));) {
        takeAnyOf(text, {U"0x"});
        digits += takeRun(text, isHexDigit);
        takeRun(text, [](char32_t character) { return character == U' '; });
    }
    return digits;
}

/// The bits that `count` counts: binary digits, hex digits without their filling, or else whole bytes.
Result<CountedRow, ParseError> countedBits(const BracedCount& count, Text digits) {
    if (digits.size() == count.value && digits.find_first_not_of(U"01") == Text::npos) {
        return CountedRow{count.where, encodeUtf8(digits), true};
    }
    std::string bits;
    for (const char32_t digit : digits) {
        for (std::size_t place = bitsPerHexDigit; place-- > 0;) {
            bits += (hexValue(digit) >> place & 1U) != 0 ? '1' : '0';
        }
    }
    const bool isWholeBytes = digits.size() % 2 == 0;
    if (count.value <= bits.size()) {
        const auto length = static_cast<std::size_t>(count.value);
        if (bits.size() - length < (isWholeBytes ? 8 : bitsPerHexDigit) &&
            bits.find('1', length) == std::string::npos) {
            return CountedRow{count.where, bits.substr(0, length)};
        }
    }
    if (isWholeBytes && count.value == digits.size() / 2) {
        return CountedRow{count.where, bits};
    }
    return ParseError{Fault::BitCountDisagrees, count.where, bits.size()};
}

}  // namespace

std::optional<Result<CountedRow, ParseError>> readCountedRow(Text text) {
    const auto count = findBracedCount(text);
    if (!count) {
        return std::nullopt;
    }
    Text rest = count->rest;
    auto row = countedBits(*count, takeRowDigits(rest));
    if (hasDataBeforeRow(before(text, count->where))) {
        // Among other bytes, a number in braces that counts nothing is a byte too.
        if (!row) {
            return std::nullopt;
        }
        return ParseError{Fault::SeveralRows, count->where};
    }
    if (const auto next = findBracedCount(rest)) {
        return ParseError{Fault::SeveralRows, next->where};
    }
    if (row && takeAnyOf(rest, {U":"})) {
        const Text repeated = trimmedStart(rest);
        const std::string bits = encodeUtf8(takeRowDigits(rest));
        if (takeAnyOf(rest, {U"…", U"..."}) ? !row->bits.starts_with(bits) : row->bits != bits) {
            return ParseError{Fault::SpellingsDisagree, trimmedEnd(before(repeated, rest))};
        }
    }
    takeRun(rest, [](char32_t character) { return isOneOf(character, U" \n\"'])},;."); });
    if (!rest.empty()) {
        return row || isWordLetter(rest.front()) ? ParseError{Fault::NotAHexDigit, rest.substr(0, 1)}
                                                 : row.failure();
    }
    return row;
}

}  // namespace crclab
