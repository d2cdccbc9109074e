#include "core/notation/bytes/read_log.h"

#include <algorithm>

#include "core/notation/bytes/number_list.h"
#include "core/notation/length_note.h"

namespace crclab {
namespace {

constexpr int mostLogLabels = 12;
constexpr std::size_t longestLogTag = 40;

/// Few letters outside hex are more likely a typing mistake than a word.
bool isLogWord(Text word) {
    const auto strangers = std::ranges::count_if(word, [](char32_t letter) { return !isHexDigit(letter); });
    return (strangers >= 2 && word.size() >= 3 && static_cast<std::size_t>(strangers) * 3 >= word.size()) ||
           std::ranges::any_of(word, isChinese) ||
           isAnyOf(word, {U"tx", U"rx", U"in", U"data", U"dane", U"read"});
}

/// "12:00:01", with or without a date before it and a fraction after it. Returns whether it had either.
std::optional<bool> takeTime(Text& text) {
    constexpr std::size_t yearDigits = 4;
    Text rest = text;
    const auto takeField = [&rest](Text signs) {
        const bool signedField = isOneOf(characterAt(rest, 0), signs);
        rest.remove_prefix(signedField ? 1 : 0);
        return signedField && takeRun(rest, isDigit).size() == 2;
    };
    std::size_t first = takeRun(rest, isDigit).size();
    const bool dated = first == yearDigits && takeField(U"-/.") && takeField(U"-/.") && takeField(U" T");
    first = dated ? 2 : first;
    if (first < 1 || first > 2 || !takeField(U":") || !takeField(U":")) {
        return std::nullopt;
    }
    const bool fraction = isOneOf(characterAt(rest, 0), U".,:") && runOf(rest.substr(1), isDigit) >= 3;
    if (fraction) {
        rest.remove_prefix(1);
        takeRun(rest, isDigit);
    }
    if (!isOneOf(characterAt(rest, 0), U" ]")) {
        return std::nullopt;
    }
    text = rest;
    return dated || fraction;
}

/// Takes what a log writes before its bytes.
class LogPrefix {
public:
    Text strip(Text text) {
        for (int count = 0; count < mostLogLabels; ++count) {
            Text rest = trimmedStart(text);
            if (!(takeTag(rest) || takeSureTime(rest) || takeCount(rest) || takeWord(rest) ||
                  takeSign(rest)) ||
                trimmed(rest).empty()) {
                break;
            }
            text = rest;
            labelled_ = true;
        }
        return trimmedStart(text);
    }

    const std::optional<LengthNote>& count() const { return count_; }

private:
    /// "[12:00:01]", "[TX]" or "[modbus:199]", or a level such as "[D]" before one of these.
    static bool takeTag(Text& text) {
        Text rest = text;
        const bool level = rest.starts_with(U'[') && isOneOf(characterAt(rest, 1), U"VDIWE") &&
                           rest.substr(2).starts_with(U"][");
        rest.remove_prefix(level ? 3 : 0);
        const std::size_t closing =
            rest.starts_with(U'[') ? closingOf(rest.substr(0, longestLogTag)) : Text::npos;
        if (closing == Text::npos) {
            return false;
        }
        Text inside = trimmedStart(rest.substr(1, closing));
        const bool timed = takeTime(inside).has_value();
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

    /// A bare time could be three bytes, unless a word follows.
    static bool takeSureTime(Text& text) {
        Text rest = text;
        const auto sure = takeTime(rest);
        rest = trimmedStart(rest);
        if (!sure ||
            (!*sure && !isLogWord(rest.substr(0, runOf(rest, isWordLetter))) && !rest.starts_with(U"->"))) {
            return false;
        }
        text = rest;
        return true;
    }

    bool takeCount(Text& text) {
        Text rest = text;
        const auto note = count_ ? std::nullopt : takeLengthNote(rest);
        // Among other bracketed numbers, one in brackets is data.
        if (!note || note->unit == NoteUnit::Degree ||
            (note->isBare && (rest.find_first_of(U"([") != Text::npos || !isOneOf(rest.front(), U" :=")))) {
            return false;
        }
        count_ = note;
        count_->isBare = note->isBare && !isOneOf(rest.front(), U":=");
        text = rest;
        return true;
    }

    static bool takeWord(Text& text) {
        Text rest = text;
        const Text word = takeRun(rest, isWordLetter);
        if (!isLogWord(word) || (isDigit(characterAt(rest, 0)) && !isChinese(word.back())) ||
            rest.starts_with(U'_')) {
            return false;
        }
        text = rest;
        return true;
    }

    bool takeSign(Text& text) const {
        return takeAnyOf(text, {U"-->", U"<--", U"->", U"<-", U"=>", U">>>", U"<<<", U">>", U"<<", U"> ",
                                U"< ", U"→", U"←", U"◇", U"◆"}) ||
               (labelled_ && takeAnyOf(text, {U":", U"=", U"- ", U","}));
    }

    std::optional<LengthNote> count_;
    bool labelled_ = false;
};

/// A time or a line counter that could also be bytes: "12:00:01 01 03", "000012-01 03".
std::optional<Text> afterDoubtfulLabel(Text text) {
    constexpr std::size_t shortestCounter = 3;
    Text rest = text;
    const bool label =
        takeTime(rest) || (takeRun(rest, isDigit).size() >= shortestCounter && takeAnyOf(rest, {U"-"}));
    rest = trimmedStart(rest);
    const bool spacedBytes = runOf(rest, isHexDigit) == 2 && characterAt(rest, 2) == U' ';
    return label && spacedBytes && rest.find_first_of(U":-") == Text::npos ? std::optional(rest)
                                                                           : std::nullopt;
}

void addReadings(Findings& found, Findings more, Assumption assumption, bool likely) {
    for (ByteReading& reading : more.readings) {
        reading.assumptions.insert(assumption);
        reading.isLikely = reading.isLikely && likely;
        found.readings.push_back(std::move(reading));
    }
}

/// `od -An` sets decimal bytes flush right in columns of four characters, or five with signs.
bool standsInOdColumns(Text text) {
    constexpr std::size_t longestSample = 80;
    constexpr std::size_t mostDigits = 3;
    const Text line = text.substr(0, std::min(text.find(U'\n'), longestSample));
    const auto hasPitch = [line](std::size_t pitch) {
        for (Text rest = line; !rest.empty();) {
            const std::size_t gap = takeRun(rest, isSpace).size();
            const std::size_t sign = takeAnyOf(rest, {U"-"}) ? 1 : 0;
            const std::size_t digits = takeRun(rest, isDigit).size();
            if (gap == 0 || digits > mostDigits || gap + sign + digits != pitch) {
                return false;
            }
        }
        return line.size() > pitch;
    };
    return hasPitch(4) || hasPitch(5);
}

Findings readUnwrapped(Scanner& scanner, Text text, const ByteRequest& request) {
    scanner.narrowTo(text);
    scanner.unwrap();
    const ListContext context{.bracket = scanner.bracket(),
                              .saysDecimal = standsInOdColumns(scanner.whole()) ||
                                             containsAnyOf(scanner.passed().substr(0, 2 * longestLogTag),
                                                           {U"decimal", U"dziesię", U"十进制"})};
    Findings whole = readNumberList(scanner.rest(), context, request);
    const auto bytes = afterDoubtfulLabel(scanner.rest());
    if (!bytes) {
        return whole;
    }
    Findings found{.flaw = whole.flaw};
    addReadings(found, readNumberList(*bytes, context, request), Assumption::Labelled, true);
    addReadings(found, std::move(whole), Assumption::AllData, true);
    return found;
}

}  // namespace

Findings readLoggedBytes(Scanner& scanner, const ByteRequest& request) {
    const Text whole = trimmed(scanner.rest());
    LogPrefix prefix;
    Text text = prefix.strip(whole);
    // A label that has other words in it is the scanner's to drop, whole.
    scanner.narrowTo(whole);
    scanner.unwrap();
    if (!prefix.count() && scanner.spanOf(text).begin < scanner.position()) {
        text = whole;
    }
    std::optional<LengthNote> count = prefix.count();
    if (Text shorter = text; !count) {
        dropAnyOf(shorter, {U".", U";", U","});
        const auto note = dropLengthNote(shorter);
        const bool amongOthers = note && note->isBare && shorter.find(note->where.front()) != Text::npos;
        const bool alone =
            std::ranges::none_of(shorter.substr(shorter.size() - std::min<std::size_t>(shorter.size(), 1)),
                                 [](char32_t c) { return isAlphanumeric(c) || isOneOf(c, U")]}>\"'"); });
        if (note && note->unit != NoteUnit::Degree && !amongOthers && !alone) {
            count = note;
            text = shorter;
        }
    }
    Findings found = readUnwrapped(scanner, text, request);
    if (!count) {
        return found;
    }
    const std::size_t perByte = count->unit == NoteUnit::Bits ? 8 : 1;
    if (!found.readings.empty()) {
        found.flaw = {Fault::CountDisagrees, count->where, found.readings.front().bytes.size() * perByte};
    }
    std::erase_if(found.readings,
                  [&](const ByteReading& reading) { return reading.bytes.size() * perByte != count->count; });
    if (found.readings.empty() && count->isBare) {
        const Text withCount = prefix.count() ? whole.substr(before(whole, count->where).size())
                                              : whole.substr(before(whole, text).size());
        addReadings(found, readUnwrapped(scanner, withCount, request), Assumption::AllData, false);
    }
    return found;
}

}  // namespace crclab
