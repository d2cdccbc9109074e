#include "core/code/number_marks.h"

#include <algorithm>
#include <utility>

namespace crclab {
namespace {

constexpr char32_t noBreakSpace = 0xA0;
constexpr std::size_t groupDigits = 3;

bool isDigitOrJoin(char32_t character) {
    return isDigit(character) || character == U'_';
}

bool startsNumber(Text text, std::size_t at) {
    return isDigit(text[at]) &&
           (at == 0 || (!isNameCharacter(text[at - 1]) && text[at - 1] != U'.') || isChinese(text[at - 1]));
}

/// The number of digits at `at`; 0 if a letter follows them.
std::size_t digitsAt(Text text, std::size_t at) {
    const std::size_t count = runOf(text.substr(at), isDigit);
    return isLetter(characterAt(text, at + count)) ? 0 : count;
}

/// With `afterCounter`, the first number of each line stands alone. False if nothing was joined.
bool joinGroups(std::u32string& text, char32_t separator, bool afterCounter) {
    bool joined = false;
    bool isFirst = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        isFirst = isFirst || text[at] == U'\n';
        if (!startsNumber(text, at) || (std::exchange(isFirst, false) && afterCounter)) {
            continue;
        }
        const std::size_t leading = digitsAt(text, at);
        if (leading > groupDigits || text[at] == U'0') {
            continue;
        }
        for (std::size_t gap = at + leading;
             characterAt(text, gap) == separator && digitsAt(text, gap + 1) == groupDigits;
             gap += groupDigits + 1) {
            text[gap] = U'_';
            joined = true;
        }
    }
    return joined;
}

/// Blanks the ",0" of "9842,0", unless it is part of a list such as "7,0,3". False if there is none.
bool blankDecimalCommas(std::u32string& text) {
    bool found = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!startsNumber(text, at) || (at > 1 && text[at - 1] == U',' && isDigit(text[at - 2]))) {
            continue;
        }
        const std::size_t comma = at + runOf(Text(text).substr(at), isDigitOrJoin);
        if (characterAt(text, comma) != U',') {
            continue;
        }
        const std::size_t end =
            comma + 1 + runOf(Text(text).substr(comma + 1), [](char32_t one) { return one == U'0'; });
        const bool continues =
            isNameCharacter(characterAt(text, end)) ||
            (isOneOf(characterAt(text, end), U",.") && isDigit(characterAt(text, end + 1)));
        if (end > comma + 1 && !continues) {
            text.replace(comma, end - comma, end - comma, U' ');
            found = true;
        }
    }
    return found;
}

struct Decimal {
    std::size_t length = 0;                 ///< as written
    std::optional<std::u32string> whole{};  ///< its digits, if it is a whole number and all of them are given
};

/// The number with a decimal point or an exponent that starts the text.
std::optional<Decimal> decimalAt(Text text) {
    Text rest = text;
    const Text integer = takeRun(rest, isDigitOrJoin);
    const bool hasPoint = rest.starts_with(U'.') && isDigit(characterAt(rest, 1));
    rest.remove_prefix(hasPoint ? 1 : 0);
    const Text after = takeRun(rest, isDigit);
    // Without a point or a plus, the e is a hex digit.
    const bool isTiny = hasPoint && takeAnyOf(rest, {U"e-"});
    const bool hasExponent = isTiny || takeAnyOf(rest, {U"e+"}) || (hasPoint && takeAnyOf(rest, {U"e"}));
    const std::optional<std::uint64_t> exponent =
        hasExponent ? parseNumber(takeRun(rest, isDigit), 10) : std::optional<std::uint64_t>(0);
    const bool continues =
        isAlphanumeric(characterAt(rest, 0)) || (rest.starts_with(U'.') && isDigit(characterAt(rest, 1)));
    if ((!hasPoint && !hasExponent) || !exponent || continues) {
        return std::nullopt;
    }
    Decimal decimal{text.size() - rest.size()};
    if (!isTiny && *exponent <= after.size()) {
        const auto shift = static_cast<std::size_t>(*exponent);
        if (after.find_first_not_of(U'0', shift) == Text::npos) {
            decimal.whole = std::u32string(integer).append(after.substr(0, shift));
        }
    }
    return decimal;
}

/// Whether a number is a time: it has a unit of time, or it starts a line of a log. `rest` follows it.
bool isTime(Text rest, bool startsLine) {
    const Text next = trimmedStart(rest);
    if (isAnyOf(next.substr(0, runOf(next, isWordLetter)), {U"s", U"ms", U"us", U"ns", U"sec", U"seconds"})) {
        return true;
    }
    const std::size_t stop = runOf(rest, [](char32_t one) { return !isDigit(one) && one != U'\n'; });
    return startsLine && isDigit(characterAt(rest, stop));
}

}  // namespace

char32_t plainFormKeepingGaps(char32_t character) {
    if (isOneOf(character, U"\u00A0\u2009\u202F")) {
        return noBreakSpace;
    }
    return character == U'\t' ? character : plainForm(character);
}

std::vector<std::u32string> withNumbersJoined(const std::u32string& text) {
    std::vector<std::u32string> texts;
    const auto add = [&texts](const std::u32string& joined) {
        if (std::ranges::find(texts, joined) == texts.end()) {
            texts.push_back(joined);
        }
    };
    for (const char32_t separator : {U',', U'.', U'\'', noBreakSpace, U' '}) {
        // A comma or a space may also stand between a counter and its value.
        for (const bool afterCounter : {false, true}) {
            std::u32string joined = text;
            if ((afterCounter && !isOneOf(separator, U", ")) ||
                !joinGroups(joined, separator, afterCounter)) {
                continue;
            }
            add(joined);
            if (separator != U',' && blankDecimalCommas(joined)) {
                add(joined);
            }
        }
    }
    if (std::u32string whole = text; blankDecimalCommas(whole)) {
        add(whole);
    }
    return texts;
}

std::optional<Text> removeDecimalPoints(std::u32string& text) {
    bool isFirst = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        isFirst = isFirst || text[at] == U'\n';
        if (!startsNumber(text, at)) {
            continue;
        }
        const bool isSeconds =
            at > 2 && text[at - 1] == U':' && isDigit(text[at - 2]) && digitsAt(text, at) == 2;
        const bool startsLine = std::exchange(isFirst, false) || isSeconds;
        const std::optional<Decimal> decimal = decimalAt(Text(text).substr(at));
        if (!decimal) {
            continue;
        }
        if (!decimal->whole && !isTime(Text(text).substr(at + decimal->length), startsLine)) {
            return Text(text).substr(at, decimal->length);
        }
        std::u32string digits = decimal->whole.value_or(U"");
        digits.resize(decimal->length, U' ');
        text.replace(at, digits.size(), digits);
    }
    return std::nullopt;
}

}  // namespace crclab
