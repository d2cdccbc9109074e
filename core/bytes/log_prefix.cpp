#include "core/bytes/log_prefix.h"

#include <algorithm>
#include <iterator>

#include "core/bounds.h"

namespace crclab {
namespace {

constexpr int maxLogLabels = 12;
constexpr std::size_t maxLogTagLength = 40;

/// Whether `word` is a log's label. With only a few non-hex letters it is more likely mistyped hex.
bool isLogWord(Text word) {
    const auto nonHex = std::ranges::count_if(word, [](char32_t letter) { return !isHexDigit(letter); });
    return (nonHex >= 2 && word.size() >= 3 && static_cast<std::size_t>(nonHex) * 3 >= word.size()) ||
           std::ranges::any_of(word, isChinese) ||
           isAnyOf(word, {U"tx", U"rx", U"in", U"data", U"dane", U"read"});
}

bool startsWithLogWord(Text text) {
    return isLogWord(takeRun(text, isWordLetter));
}

/// Takes one of `signs` followed by exactly two digits.
bool takeField(Text& text, Text signs) {
    if (!isOneOf(characterAt(text, 0), signs) || runOf(text.substr(1), isDigit) != 2) {
        return false;
    }
    text.remove_prefix(3);
    return true;
}

bool takeYear(Text& text) {
    constexpr std::size_t yearDigits = 4;
    return runOf(text, isDigit) == yearDigits && takeAnyOf(text, {U"19", U"20"}) &&
           !takeRun(text, isDigit).empty();
}

/// Takes a date such as "2024-01-15" or "15.01.2024".
bool takeDate(Text& text) {
    constexpr Text signs = U"-/.";
    Text rest = text;
    const bool dated = takeYear(rest) ? takeField(rest, signs) && takeField(rest, signs)
                                      : takeRun(rest, isDigit).size() == 2 && takeField(rest, signs) &&
                                            takeAnyOf(rest, {U"-", U"/", U"."}) && takeYear(rest);
    return narrowIf(dated, text, rest);
}

/// Takes seconds with a fraction, as dmesg and candump print them: "123.456789".
bool takeUptime(Text& text) {
    Text rest = text;
    const bool whole = !takeRun(rest, isDigit).empty() && takeAnyOf(rest, {U"."});
    const std::size_t places = takeRun(rest, isDigit).size();
    // The fraction must be in milliseconds, microseconds or nanoseconds.
    return narrowIf(whole && places > 0 && places % 3 == 0, text, rest);
}

/// Takes "12:00:01", with an optional date before it and fraction after it. Returns whether it had either.
std::optional<bool> takeTime(Text& text) {
    Text rest = text;
    const bool dated = takeDate(rest) && takeAnyOf(rest, {U" ", U"t"});
    const std::size_t hourDigits = takeRun(rest, isDigit).size();
    if (hourDigits < 1 || hourDigits > 2 || !takeField(rest, U":") || !takeField(rest, U":")) {
        return std::nullopt;
    }
    const bool fraction = isOneOf(characterAt(rest, 0), U".,:") && runOf(rest.substr(1), isDigit) >= 3;
    if (fraction) {
        rest.remove_prefix(1);
        takeRun(rest, isDigit);
    }
    if (!rest.empty() && !isOneOf(rest.front(), U" \n]")) {
        return std::nullopt;
    }
    text = rest;
    return dated || fraction;
}

/// Takes a count that may as well be a byte in brackets or after a label: "<3>", "{03}", "bytes=3".
std::optional<LengthNote> takeDoubtfulCount(Text& text) {
    Text rest = text;
    const Text name = takeRun(rest, isWordLetter);
    const auto unit = isAnyOf(name, {U"l"}) ? NoteUnit::Bytes : unitNamed(name);
    if (name.empty() ? !takeAnyOf(rest, {U"<", U"{"}) : !unit || !takeAnyOf(rest, {U"="})) {
        return std::nullopt;
    }
    const auto count = parseNumber(takeRun(rest, isDigit), 10);
    const bool closed = name.empty() ? takeAnyOf(rest, {U">", U"}"}) : rest.starts_with(U' ');
    if (!count || *count > maxMessageBits || !closed || !isHexDigit(characterAt(trimmedStart(rest), 0)) ||
        rest.find_first_of(U"<{") != Text::npos) {
        return std::nullopt;
    }
    const Text where = before(text, rest);
    text = rest;
    return LengthNote{static_cast<std::size_t>(*count), unit.value_or(NoteUnit::Unnamed), where, true};
}

/// Takes what a log writes before its bytes.
class LogPrefix {
public:
    Text strip(Text text) {
        for (int count = 0; count < maxLogLabels; ++count) {
            Text rest = trimmedStart(text);
            if (!(takeTag(rest) || takeSureTime(rest) || takeCanHeader(rest) || takeCounter(rest) ||
                  takeCount(rest) || takeWord(rest) || takeSign(rest)) ||
                trimmed(rest).empty()) {
                break;
            }
            text = rest;
            labelled_ = true;
        }
        return trimmedStart(text);
    }

    const std::optional<LengthNote>& count() const { return count_; }
    bool countMayBeData() const { return countMayBeData_; }

private:
    /// Takes a tag such as "[12:00:01]", "[TX]" or "[modbus:199]", with any level such as "[D]" before it.
    static bool takeTag(Text& text) {
        Text rest = text;
        const bool level = rest.starts_with(U'[') && isOneOf(characterAt(rest, 1), U"VDIWE") &&
                           rest.substr(2).starts_with(U"][");
        rest.remove_prefix(level ? 3 : 0);
        const std::size_t closing =
            rest.starts_with(U'[') ? closingBracket(rest.substr(0, maxLogTagLength)) : Text::npos;
        if (closing == Text::npos) {
            return false;
        }
        Text inside = trimmedStart(rest.substr(1, closing));
        const bool timed = takeTime(inside) || takeUptime(inside);
        inside = trimmedStart(inside);
        const bool worded = isLogWord(takeRun(inside, isWordLetter));
        if (worded) {
            takeRun(inside, [](char32_t character) {
                return isAlphanumeric(character) || isOneOf(character, U"_.:");
            });
        }
        if ((!timed && !worded) || trimmedStart(inside) != U"]") {
            return false;
        }
        text = rest.substr(closing + 1);
        return true;
    }

    /// Takes a time that cannot be three bytes: one with a date or a fraction, or before a word or "->".
    static bool takeSureTime(Text& text) {
        Text rest = text;
        const auto sure = takeTime(rest);
        rest = trimmedStart(rest);
        return narrowIf(sure && (*sure || startsWithLogWord(rest) || rest.starts_with(U"->")), text, rest);
    }

    /// candump's time, interface and identifier: "(1.000000) can0 123", with a count or a # after it.
    bool takeCanHeader(Text& text) {
        Text rest = text;
        if (takeAnyOf(rest, {U"("}) && !(takeUptime(rest) && takeAnyOf(rest, {U")"}))) {
            return false;
        }
        rest = trimmedStart(rest);
        const bool named = takeAnyOf(rest, {U"can", U"vcan", U"slcan"}) && !takeRun(rest, isDigit).empty();
        rest = trimmedStart(rest);
        if (!named || takeRun(rest, isHexDigit).empty() ||
            !(takeAnyOf(rest, {U"#"}) || trimmedStart(rest).starts_with(U'['))) {
            return false;
        }
        text = rest;
        expectsCount_ = true;
        return true;
    }

    /// Takes the line number in "000012-Tx:", or the cell number in a notebook's "Out[3]:".
    static bool takeCounter(Text& text) {
        Text rest = text;
        if (rest.starts_with(U"Out[") && takeAnyOf(rest, {U"out["}) && !takeRun(rest, isDigit).empty() &&
            takeAnyOf(rest, {U"]:"})) {
            text = rest;
            return true;
        }
        rest = text;
        const bool numbered = !takeRun(rest, isDigit).empty() && takeAnyOf(rest, {U"-"});
        return narrowIf(numbered && startsWithLogWord(rest), text, rest);
    }

    bool takeCount(Text& text) {
        if (count_) {
            return false;
        }
        count_ = takeDoubtfulCount(text);
        if (count_) {
            countMayBeData_ = true;
            return true;
        }
        Text rest = text;
        const auto note = takeLengthNote(rest);
        // A bracketed number is data if other brackets follow, except in a browser's "(2) [1, 3]".
        const bool beforeList =
            text.starts_with(U'(') && rest.starts_with(U" [") && rest.find(U',') != Text::npos;
        if (!note || note->unit == NoteUnit::Degree ||
            (note->isBare && !beforeList &&
             (rest.find_first_of(U"([") != Text::npos ||
              !(isOneOf(rest.front(), U" :=") || isHexDigit(rest.front()))))) {
            return false;
        }
        count_ = note;
        count_->isBare = note->isBare && !beforeList && !expectsCount_ && !isOneOf(rest.front(), U":=");
        countMayBeData_ = count_->isBare && note->where.size() == Text(U"[02]").size();
        text = rest;
        return true;
    }

    static bool takeWord(Text& text) {
        Text rest = text;
        const Text word = takeRun(rest, isWordLetter);
        return narrowIf(isLogWord(word) && !rest.starts_with(U'_') &&
                            (!isDigit(characterAt(rest, 0)) || isChinese(word.back())),
                        text, rest);
    }

    bool takeSign(Text& text) const {
        return takeAnyOf(text, {U"-->", U"<--", U"->", U"<-", U"=>", U">>>", U"<<<", U">>", U"<<", U"> ",
                                U"< ", U"→", U"←", U"◇", U"◆"}) ||
               (labelled_ && takeAnyOf(text, {U":", U"=", U"- ", U","}));
    }

    std::optional<LengthNote> count_;
    bool countMayBeData_ = false;
    bool labelled_ = false;
    bool expectsCount_ = false;
};

/// Takes "10:23", "2024-01-15" or "12.345678" before a space or the end, or a counter and its dash.
bool takeAmbiguousTimestamp(Text& line) {
    constexpr std::size_t minCounterDigits = 3;
    Text rest = line;
    const bool bracketed = takeAnyOf(rest, {U"["});
    bool taken = takeTime(rest) || takeDate(rest) || takeUptime(rest);
    if (Text clock = rest; !taken) {
        const std::size_t digits = takeRun(clock, isDigit).size();
        const bool counts = digits >= minCounterDigits && !bracketed && takeAnyOf(clock, {U"-"});
        if (counts && runOf(trimmedStart(clock), isHexDigit) == 2 &&
            characterAt(trimmedStart(clock), 2) == U' ') {
            line = clock;
            return true;
        }
        taken = digits > 0 && digits <= 2 && takeField(clock, U":");
        rest = clock;
    }
    const bool ended = bracketed ? takeAnyOf(rest, {U"]"}) : rest.empty() || rest.front() == U' ';
    return narrowIf(taken && ended, line, rest);
}

std::u32string lettersOf(Text text) {
    std::u32string letters;
    std::ranges::copy_if(text, std::back_inserter(letters), isWordLetter);
    return letters;
}

}  // namespace

LoggedText splitLogPrefix(Text text) {
    LogPrefix prefix;
    const Text data = prefix.strip(text);
    return {data, prefix.count(), prefix.countMayBeData()};
}

std::vector<Text> repeatedPrefixes(Text text) {
    const Text first = takeLine(text);
    const LoggedText model = splitLogPrefix(first);
    const Text words = before(first, model.data);
    const std::u32string letters = lettersOf(words);
    std::vector<Text> prefixes;
    while (!words.empty() && !model.count && !text.empty()) {
        const Text line = trimmed(takeLine(text));
        const LoggedText logged = splitLogPrefix(line);
        const Text prefix = before(line, logged.data);
        if (!prefix.empty() && !logged.count && lettersOf(prefix) == letters) {
            prefixes.push_back(prefix);
        }
    }
    return prefixes;
}

std::vector<Text> ambiguousTimestamps(Text text) {
    std::vector<Text> stamps;
    bool hasData = false;
    while (!text.empty()) {
        const Text line = trimmed(takeLine(text));
        Text data = line;
        if (takeAmbiguousTimestamp(data)) {
            stamps.push_back(before(line, data));
        }
        const auto joins = [](char32_t left, char32_t sign) {
            return isHexDigit(left) && isOneOf(sign, U":.-");
        };
        if (std::ranges::adjacent_find(data, joins) != data.end()) {
            return {};
        }
        hasData = hasData || !data.empty();
    }
    return hasData ? stamps : std::vector<Text>();
}

}  // namespace crclab
