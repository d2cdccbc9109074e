#include "core/bytes/read_log.h"

#include <algorithm>
#include <utility>

#include "core/bytes/log_prefix.h"
#include "core/bytes/number_list.h"
#include "core/text/length_note.h"

namespace crclab {
namespace {

void addReadings(ReadResult& found, ReadResult more, Assumption assumption, bool likely) {
    for (ByteReading& reading : more.readings) {
        reading.assumptions.insert(assumption);
        reading.isLikely = reading.isLikely && likely;
        found.readings.push_back(std::move(reading));
    }
}

/// Whether the text has the columns of decimal `od -An`: right-aligned, four wide, or five with signs.
bool standsInOdColumns(Text text) {
    constexpr std::size_t maxSampleLength = 80;
    constexpr std::size_t maxCellDigits = 3;
    const Text line = text.substr(0, std::min(text.find(U'\n'), maxSampleLength));
    const auto hasPitch = [line](std::size_t pitch) {
        for (Text rest = line; !rest.empty();) {
            const std::size_t gap = takeRun(rest, isSpace).size();
            const std::size_t sign = takeAnyOf(rest, {U"-"}) ? 1 : 0;
            const std::size_t digits = takeRun(rest, isDigit).size();
            if (gap == 0 || digits > maxCellDigits || gap + sign + digits != pitch) {
                return false;
            }
        }
        return line.size() > pitch;
    };
    return hasPitch(4) || hasPitch(5);
}

/// Adds the readings for `od -An -c` (characters) and `od -An -b` (octal), which use the same columns.
void addOtherOdReadings(ReadResult& found, Text text) {
    constexpr std::size_t octalDigits = 3;
    const std::size_t digits = runOf(text, isDigit);
    ByteReading reading{.assumptions = {digits == 1 ? Assumption::Characters : Assumption::Octal}};
    for (; !text.empty(); text = trimmedStart(text)) {
        const Text cell = takeRun(text, isDigit);
        const auto byte =
            digits == 1 ? std::optional<std::uint64_t>(characterAt(cell, 0)) : parseNumber(cell, 8);
        if (cell.size() != digits || (digits != 1 && digits != octalDigits) || !byte ||
            !wordOf(*byte, false, 1)) {
            return;
        }
        reading.bytes += static_cast<char>(*byte);
    }
    found.readings.push_back(std::move(reading));
}

ReadResult readUnwrapped(Scanner& scanner, Text text, bool inOdColumns, const ByteRequest& request) {
    constexpr std::size_t maxLabelScanLength = 80;
    scanner.narrowTo(text);
    scanner.unwrap();
    const ListContext context{
        .bracket = scanner.bracket(),
        .saysDecimal = inOdColumns || containsAnyOf(scanner.passed().substr(0, maxLabelScanLength),
                                                    {U"decimal", U"dziesię", U"十进制"})};
    ReadResult whole = readNumberList(scanner.rest(), context, request);
    if (inOdColumns && request.format == ByteFormat::Hex) {
        addOtherOdReadings(whole, scanner.rest());
    }
    const std::vector<Text> stamps = ambiguousTimestamps(scanner.rest());
    if (stamps.empty()) {
        return whole;
    }
    for (const Text stamp : stamps) {
        scanner.blank(stamp);
    }
    ReadResult labelled = readNumberList(scanner.rest(), context, request);
    ReadResult found{.error = labelled.error};
    // Nobody joins decimal bytes with colons.
    const bool mayBeData = request.format == ByteFormat::Hex;
    addReadings(found, std::move(labelled), Assumption::Labelled, true);
    addReadings(found, std::move(whole), Assumption::AllData, mayBeData);
    return found;
}

/// Whether the number is the index in "data[2] = 0x33", and not a count.
bool isIndexOfByte(Text whole, const LengthNote& count, const ReadResult& found) {
    const Text name = before(whole, count.where);
    return !name.empty() && isNameCharacter(name.back()) && count.where.starts_with(U'[') &&
           trimmedStart(whole.substr(name.size() + count.where.size())).starts_with(U'=') &&
           !found.readings.empty() && found.readings.front().bytes.size() == 1;
}

/// Whether a number that counts nothing is a byte: "[02]" or "<21>", but not "[24]", which is a wrong count.
bool isByteUnlessItCounts(const LengthNote& count) {
    return !isOneOf(count.where.front(), U"[(") || count.where[1] == U'0';
}

ReadResult readLogLines(Scanner& scanner, const ByteRequest& request) {
    const bool inOdColumns = standsInOdColumns(scanner.rest());
    // The SSCOM serial terminal ends each frame with a box character.
    if (scanner.rest().find_first_of(U"◇◆") != Text::npos) {
        scanner.replace(U"□", U" ");
    }
    const Text whole = trimmed(scanner.rest());
    for (const Text repeated : repeatedPrefixes(whole)) {
        scanner.blank(repeated);
    }
    const LoggedText logged = splitLogPrefix(whole);
    Text text = logged.data;
    // If Scanner::unwrap() drops a longer label than the log prefix, let it drop the whole label.
    scanner.narrowTo(whole);
    scanner.unwrap();
    if (!logged.count && scanner.spanOf(text).begin < scanner.position()) {
        text = whole;
    }
    std::optional<LengthNote> count = logged.count;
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
    ReadResult found = readUnwrapped(scanner, text, inOdColumns, request);
    if (!count || isIndexOfByte(whole, *count, found)) {
        return found;
    }
    const std::size_t perByte = count->unit == NoteUnit::Bits ? 8 : 1;
    if (!found.readings.empty()) {
        found.error = {Fault::CountDisagrees, count->where, found.readings.front().bytes.size() * perByte};
    }
    std::erase_if(found.readings,
                  [&](const ByteReading& reading) { return reading.bytes.size() * perByte != count->count; });
    const bool likeAByte = logged.countMayBeData;
    if (likeAByte) {
        ReadResult counted = std::exchange(found, {.error = found.error});
        addReadings(found, std::move(counted), Assumption::Labelled, true);
    }
    if (likeAByte || (found.readings.empty() && count->isBare)) {
        const Text withCount = logged.count ? whole.substr(before(whole, count->where).size())
                                            : whole.substr(before(whole, text).size());
        const bool likely = likeAByte && (!found.readings.empty() || isByteUnlessItCounts(*count));
        addReadings(found, readUnwrapped(scanner, withCount, inOdColumns, request), Assumption::AllData,
                    likely);
    }
    return found;
}

}  // namespace

ReadResult readLoggedBytes(Scanner& scanner, const ByteRequest& request) {
    // A trailing "(hex)" rules out every other radix.
    if (Text text = trimmedEnd(scanner.rest());
        request.format == ByteFormat::Hex && dropAnyOf(text, {U" (hex)"})) {
        scanner.narrowTo(text);
        ReadResult found = readLogLines(scanner, request);
        std::erase_if(found.readings, [](const ByteReading& reading) {
            return !reading.assumptions.contains(Assumption::Hex);
        });
        found.error = found.error.value_or(ParseError{Fault::NotAByte, trimmed(text)});
        return found;
    }
    return readLogLines(scanner, request);
}

}  // namespace crclab
