#include "core/bytes/read_bytes.h"

#include <algorithm>

#include "core/bytes/base64.h"
#include "core/bytes/comments.h"
#include "core/bytes/fallback.h"
#include "core/bytes/read_code.h"
#include "core/bytes/read_dump.h"
#include "core/bytes/read_indexed.h"
#include "core/bytes/read_log.h"
#include "core/text/counted_row.h"
#include "core/text/scanner.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

ReadResult readBase64(Text text) {
    auto bytes = decodeBase64(text);
    if (!bytes) {
        return {.error = bytes.failure()};
    }
    return {{{std::move(*bytes), {Assumption::Base64}}}};
}

/// The gdb or Python prompt line above the printed value; empty if there is none.
Text promptLineOf(Text text) {
    Text rest = trimmed(text);
    const Text line = takeLine(rest);
    // A log may write ">>>" too, before bytes.
    const bool printsLiteral =
        isOneOf(characterAt(rest, 0), U"[(") || beginsWith(rest, U"b'") || beginsWith(rest, U"bytearray(");
    const bool prompted = line.starts_with(U"(gdb) ")
                              ? rest.starts_with(U'$')
                              : line.starts_with(U">>> ") && isLetter(characterAt(line, 4)) && printsLiteral;
    return line.substr(0, prompted ? line.size() : 0);
}

/// Reads a row such as "{24}a1b2c3", unless it stands in a program's string.
std::optional<ReadResult> readRowOfBytes(const Scanner& scanner, const ByteRequest& request) {
    const auto row = readCountedRow(scanner.rest());
    if (!row || readCodeLiteral(scanner, request)) {
        return std::nullopt;
    }
    if (!*row) {
        return ReadResult{.error = row->failure()};
    }
    const auto& [count, bits, isBinary] = **row;
    if (request.format != ByteFormat::Hex) {
        return ReadResult{.error = ParseError{Fault::NotANumber, count}};
    }
    if (bits.size() % 8 != 0) {
        return ReadResult{.error = ParseError{Fault::NotWholeBytes, count, bits.size()}};
    }
    return ReadResult{{{Bits::fromDigits(bits).bytes(), {isBinary ? Assumption::Binary : Assumption::Hex}}}};
}

/// Reads a text whose comments have been blanked.
ReadResult readUncommented(Scanner& scanner, bool mayBeDump, const ByteRequest& request) {
    if (auto row = readRowOfBytes(scanner, request)) {
        return std::move(*row);
    }
    auto code = mayBeDump ? std::nullopt : readIndexedBytes(scanner, request);
    if (!code) {
        code = readAssemblerData(scanner, request);
    }
    if (!code) {
        code = readCodeLiteral(scanner, request);
    }
    return code ? std::move(*code) : readLoggedBytes(scanner, request);
}

/// The comments of a dump. They have lines of their own, since a text column may hold any character.
std::vector<Span> commentLinesOf(const Scanner& scanner) {
    std::vector<Span> comments;
    for (Text rest = scanner.rest(); !rest.empty();) {
        if (const Text line = trimmedStart(takeLine(rest));
            line.starts_with(U'#') || line.starts_with(U"//")) {
            comments.push_back(scanner.spanOf(line));
        }
    }
    return comments;
}

ReadResult findReadings(Scanner& scanner, const ByteRequest& request) {
    const Text whole = scanner.rest();
    if (request.format == ByteFormat::Base64) {
        return readBase64(whole);
    }
    DumpResult dump = readDump(whole, request);
    if (dump.isSure && !dump.result.readings.empty()) {
        dump.result.comments = commentLinesOf(scanner);
        return std::move(dump.result);
    }
    const bool padded = request.format == ByteFormat::Hex && isPaddedBase64(whole);
    const bool mayBeBase64 = padded || (request.format == ByteFormat::Hex && resemblesBase64(whole));
    ReadResult base64 = mayBeBase64 ? readBase64(whole) : ReadResult();
    if (padded && !base64.error) {
        return base64;
    }

    scanner.blank(promptLineOf(whole));
    std::vector<Span> comments;
    for (const Text comment : findComments(whole)) {
        comments.push_back(scanner.spanOf(comment));
        scanner.blank(comment);
    }
    ReadResult found = readUncommented(scanner, !dump.result.readings.empty(), request);
    found.comments.insert(found.comments.end(), comments.begin(), comments.end());
    if (dump.isSure || !dump.result.readings.empty()) {
        for (ByteReading& reading : found.readings) {
            reading.assumptions.insert(Assumption::AllData);
            reading.isLikely = reading.isLikely && !dump.isSure;
            dump.result.readings.push_back(std::move(reading));
        }
        dump.result.comments = std::move(found.comments);
        return std::move(dump.result);
    }
    if (found.readings.empty() && !base64.readings.empty()) {
        base64.readings.front().isLikely = false;
        found.readings = std::move(base64.readings);
    }
    return found;
}

/// Marks the readings that leave out a comment which could be data, and adds those that include it.
/// `scanner` has the text as it was typed.
void weighComments(ReadResult& found, Scanner scanner, const ByteRequest& request) {
    const Text whole = scanner.rest();
    std::optional<Span> doubtful;
    std::vector<Text> numbers;
    bool isAmbiguous = false;
    for (const Span span : found.comments) {
        const Text comment = whole.substr(span.begin - scanner.position(), span.length);
        const CommentContent content = contentOf(comment);
        if (content != CommentContent::Prose && !doubtful) {
            doubtful = scanner.spanOf(trimmedEnd(comment));
        }
        if (content == CommentContent::OnlyNumbers) {
            numbers.push_back(comment);
            isAmbiguous = isAmbiguous || maySeparateBytes(whole, comment);
        }
    }
    if (!doubtful) {
        return;
    }
    const std::string excerpt = scanner.fail(Fault::SeveralReadings, *doubtful).excerpt;
    bool hasLabels = false;
    for (ByteReading& reading : found.readings) {
        reading.droppedComment = excerpt;
        hasLabels = hasLabels || reading.assumptions.contains(Assumption::AllData) ||
                    reading.assumptions.contains(Assumption::Labelled);
        isAmbiguous = isAmbiguous && reading.style == ByteStyle::Plain;
    }
    // AllData and Labelled cannot choose between the readings of a comment while they choose between others.
    if (numbers.empty() || hasLabels) {
        return;
    }
    const Span all = scanner.spanOf(whole);
    for (const Text comment : numbers) {
        scanner.narrowTo(comment);
        scanner.replace(U"#/*;", U"    ");
    }
    scanner.narrowTo(all);
    ReadResult included = findReadings(scanner, request);
    if (!included.readings.empty()) {
        for (ByteReading& reading : found.readings) {
            reading.assumptions.insert(Assumption::Labelled);
        }
    }
    for (ByteReading& reading : included.readings) {
        reading.assumptions.insert(Assumption::AllData);
        reading.isLikely = reading.isLikely && isAmbiguous;
        found.readings.push_back(std::move(reading));
    }
}

/// Removes the assumptions that all readings share. A single reading keeps its first assumption.
void keepDifferences(std::vector<ByteReading>& readings) {
    Assumptions shared = readings.front().assumptions;
    for (const ByteReading& reading : readings) {
        std::erase_if(shared, [&reading](Assumption one) { return !reading.assumptions.contains(one); });
    }
    if (readings.size() == 1 && !shared.empty()) {
        shared.erase(shared.begin());
    }
    // NoTextColumn and HexOffsets are defaults, and are kept only if another reading differs in them.
    const auto isMade = [&readings](Assumption one) {
        return std::ranges::any_of(
            readings, [one](const ByteReading& reading) { return reading.assumptions.contains(one); });
    };
    if (!isMade(Assumption::TextColumn)) {
        shared.insert(Assumption::NoTextColumn);
    }
    if (!isMade(Assumption::OctalOffsets) && !isMade(Assumption::DecimalOffsets)) {
        shared.insert(Assumption::HexOffsets);
    }
    for (ByteReading& reading : readings) {
        std::erase_if(reading.assumptions, [&shared](Assumption one) { return shared.contains(one); });
    }
}

/// Removes readings with duplicate bytes, and puts the likely ones first, in their original order.
std::vector<ByteReading> distinctReadings(const std::vector<ByteReading>& readings) {
    std::vector<ByteReading> distinct;
    for (const bool likely : {true, false}) {
        for (const ByteReading& reading : readings) {
            if (reading.isLikely == likely &&
                std::ranges::count(distinct, reading.bytes, &ByteReading::bytes) == 0) {
                distinct.push_back(reading);
            }
        }
    }
    return distinct;
}

/// The readings with the most of the chosen assumptions; an unlikely one only if it has more than any other.
std::vector<ByteReading> bestReadings(std::vector<ByteReading> readings, const Assumptions& chosen) {
    const auto rankOf = [&chosen](const ByteReading& reading) {
        const auto isMade = [&reading](Assumption one) { return reading.assumptions.contains(one); };
        return std::pair(std::ranges::count_if(chosen, isMade), reading.isLikely);
    };
    decltype(rankOf({})) best{0, true};
    for (const ByteReading& reading : readings) {
        best = std::max(best, rankOf(reading));
    }
    std::erase_if(readings, [&](const ByteReading& reading) { return rankOf(reading) != best; });
    return distinctReadings(readings);
}

ByteChoice chooseReading(const Scanner& original, const ByteRequest& request) {
    const Assumptions& chosen = request.chosen;
    Scanner scanner = original;
    ReadResult found = findReadings(scanner, request);
    if (!found.comments.empty() && !found.readings.empty()) {
        weighComments(found, original, request);
    }
    std::vector<ByteReading> candidates = bestReadings(found.readings, chosen);
    const auto isTooLong = [&request](const ByteReading& reading) {
        return reading.bytes.size() > request.maxBytes;
    };
    if (!candidates.empty() && std::ranges::all_of(candidates, isTooLong)) {
        return {scanner.fail(request.tooLong())};
    }
    if (candidates.size() == 1 && candidates.front().bytes.empty()) {
        return {Failure{Fault::Empty}};
    }

    std::vector<ByteReading> others = distinctReadings(found.readings);
    if (!others.empty()) {
        keepDifferences(others);
    }
    // Offer a reading only if choosing its assumptions would select exactly that reading.
    std::erase_if(others, [&](const ByteReading& other) {
        const std::vector<ByteReading> led = bestReadings(found.readings, other.assumptions);
        return other.bytes.empty() || isTooLong(other) || led.size() != 1 || led.front().bytes != other.bytes;
    });
    if (candidates.size() == 1) {
        std::erase_if(
            others, [&candidates](const ByteReading& one) { return one.bytes == candidates.front().bytes; });
        return {std::move(candidates.front()), std::move(others)};
    }
    if (candidates.empty()) {
        return {scanner.fail(found.error.value_or(ParseError())), std::move(others)};
    }
    const ParseError error =
        others.empty() ? ParseError{Fault::NotAByte, scanner.rest()} : ParseError{Fault::SeveralReadings};
    const auto fallback = request.format == ByteFormat::Hex && chosen.empty()
                              ? findFallback(original, others, request)
                              : std::nullopt;
    return {scanner.fail(error), std::move(others), fallback};
}

}  // namespace

ByteChoice readBytes(std::string_view typed, ByteFormat format, const Assumptions& chosen,
                     std::size_t maxBits) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return {opened.failure()};
    }
    const ByteRequest request{format, chosen, maxBits / 8};
    ByteChoice choice = chooseReading(*opened, request);
    // Stars and underscores are Markdown only where they cannot be part of a program, a dump or base64.
    const bool isRead = choice.taken || choice.taken.failure().fault == Fault::SeveralReadings;
    if (!isRead && (*opened).blankEmphasis()) {
        return chooseReading(*opened, request);
    }
    return choice;
}

Result<Bits> readText(std::string_view typed, std::size_t maxBits) {
    auto bits = readRawBytes(typed, maxBits);
    if (bits) {
        if (const auto decoded = decodeUtf8(typed); !decoded) {
            return decoded.failure();
        }
    }
    return bits;
}

Result<Bits> readRawBytes(std::string_view bytes, std::size_t maxBits) {
    if (bytes.empty()) {
        return Failure{Fault::Empty};
    }
    if (bytes.size() > maxBits / 8) {
        return Failure{.fault = Fault::TooManyBits, .number = maxBits};
    }
    return Bits::fromBytes(bytes);
}

}  // namespace crclab
