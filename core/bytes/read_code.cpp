#include "core/bytes/read_code.h"

#include <algorithm>
#include <utility>

#include "core/bytes/declaration.h"
#include "core/bytes/log_prefix.h"
#include "core/bytes/number_list.h"
#include "core/bytes/string_literal.h"

namespace crclab {
namespace {

/// A list that is shorter than its array may be meant alone, or with the zeros that a compiler adds.
ReadResult withDeclaredSize(ReadResult listed, const Declaration& declaration, const DeclarationEnd& end,
                            const ByteRequest& request) {
    ReadResult found{.error = listed.error};
    for (ByteReading& reading : listed.readings) {
        const std::size_t count = reading.bytes.size() / reading.wordBytes;
        const std::size_t capacity = declaration.capacity.value_or(count);
        if (end.length && *end.length != count && *end.length != reading.bytes.size()) {
            found.error = {Fault::CountDisagrees, end.lengthText, count};
        } else if (capacity < count) {
            found.error = {Fault::CountDisagrees, declaration.capacityText, count};
        } else if (capacity > count && !end.length && capacity * reading.wordBytes <= request.maxBytes) {
            ByteReading filled = reading;
            filled.bytes.resize(capacity * reading.wordBytes);
            filled.assumptions.insert(Assumption::ZeroFilled);
            // Spare room is mostly left for the CRC, so zero-filling is likely only for the idiom {0}.
            filled.isLikely = count == 1 && filled.bytes.find_first_not_of('\0') == std::string::npos;
            reading.assumptions.insert(Assumption::AsListed);
            found.readings.push_back(std::move(reading));
            found.readings.push_back(std::move(filled));
        } else {
            found.readings.push_back(std::move(reading));
        }
    }
    return found;
}

/// Rust's [0xFF; 4], without its brackets.
ReadResult readRepeatedValue(Text body, ElementType type, const ByteRequest& request) {
    const std::size_t sign = body.find(U';');
    const Text countText = trimmed(body.substr(sign + 1));
    const auto count = parseNumber(countText, 10);
    if (!count || body.find(U',') != Text::npos) {
        return {.error = ParseError{Fault::NotAByte, body.substr(sign, 1)}};
    }
    ReadResult found = readNumberList(body.substr(0, sign), {.isCode = true, .type = type}, request);
    for (ByteReading& reading : found.readings) {
        const std::string once = std::exchange(reading.bytes, {});
        if (*count > request.maxBytes / once.size()) {
            return {.error = request.tooLong(countText)};
        }
        for (std::size_t index = 0; index < *count; ++index) {
            reading.bytes += once;
        }
    }
    return found;
}

/// Whether the text is a Rust repeat such as "[0xFF; 4]" on its own. A bare "[10; 20]" is two values.
bool isBareRepeat(Text text) {
    Text rest = text;
    const bool marked = takeAnyOf(rest, {U"[0x"});
    const Text value =
        takeRun(rest, [](char32_t character) { return isNameCharacter(character) || character == U'['; });
    if ((!marked && value != U"[0" && !value.ends_with(U"u8")) || !text.starts_with(U'[') ||
        !takeAnyOf(rest, {U";"})) {
        return false;
    }
    rest = trimmedStart(rest);
    return !takeRun(rest, isDigit).empty() && takeAnyOf(rest, {U"]"}) && (rest.empty() || rest == U";");
}

std::optional<ReadResult> readDeclaredList(Text text, const Declaration& declaration,
                                           const ByteRequest& request) {
    const Text value = declaration.value;
    const auto end = readDeclarationEnd(text.substr(before(text, value).size() + value.size()));
    if (!end) {
        return ReadResult{.error = end.failure()};
    }
    Text body = value.substr(1, value.size() - 2);
    if (declaration.isSize && !trimmed(body).empty()) {
        return ReadResult{.error =
                              ParseError{Fault::SizeWithoutData, trimmed(body.substr(0, body.find(U',')))}};
    }
    if (declaration.holdsHex) {
        takeAnyOf(body, {U"buffer"});
        return readNumberList(body, {}, {ByteFormat::Hex, request.chosen, request.maxBytes});
    }
    const ElementType type = end->type != ElementType::Unknown ? end->type : declaration.type;
    if (const std::size_t sign = body.find(U';');
        value.front() != U'{' && sign != Text::npos && characterAt(body, sign + 1) != U'\'') {
        return withDeclaredSize(readRepeatedValue(body, type, request), declaration, *end, request);
    }
    // "bytes [10 20 30]" is a line of a log, not of a program.
    if (value.front() != U'{' && body.find(U',') == Text::npos && trimmed(body).find(U' ') != Text::npos &&
        body.find(U'(') == Text::npos) {
        return std::nullopt;
    }
    const ListContext context{.bracket = value.front(), .isCode = true, .type = type};
    return withDeclaredSize(readNumberList(body, context, request), declaration, *end, request);
}

/// Reads a string literal as characters, or as the hex digits that it holds.
std::optional<ReadResult> readDeclaredString(const Scanner& scanner, const Declaration& declaration,
                                             const ByteRequest& request) {
    const std::u32string typed = scanner.original();
    const auto literal =
        readStringLiteral(declaration.value, Text(typed).substr(scanner.spanOf(declaration.value).begin));
    const bool prefixed = isLetter(declaration.value.front());
    if (!literal) {
        const bool escaped =
            declaration.value.find(U'\\') != Text::npos && literal.failure().fault != Fault::Unclosed;
        return prefixed || escaped ? std::optional(ReadResult{.error = literal.failure()}) : std::nullopt;
    }
    Text rest = literal->rest;
    const bool saysHex =
        takeAnyOf(rest, {U", 'hex'", U",'hex'", U", \"hex\"", U",\"hex\""}) || declaration.holdsHex;
    const bool isEncoded = takeAnyOf(rest, {U".getbytes()", U".encode()"});
    const bool holdsBytes =
        isEncoded || literal->isBytesLiteral || literal->hasEscapes || declaration.type == ElementType::Byte;
    const auto end = readDeclarationEnd(rest);
    if (!saysHex && (!holdsBytes || (!end && !prefixed))) {
        return std::nullopt;
    }
    if (!end) {
        return ReadResult{.error = end.failure()};
    }
    ReadResult digits =
        readNumberList(literal->contents, {}, {ByteFormat::Hex, request.chosen, request.maxBytes});
    if (saysHex) {
        return digits;
    }
    ReadResult found{{{literal->bytes, {Assumption::Characters}, ByteStyle::String}}};
    if (digits.readings.size() == 1 && (!prefixed || !literal->hasEscapes)) {
        digits.readings.front().isLikely = !prefixed && !isEncoded;
        found.readings.push_back(std::move(digits.readings.front()));
    }
    return found;
}

/// Whether the words before a literal can be ignored: they hold no number or byte, and no decoding call.
bool isPlainLeadIn(Text text) {
    if (containsAnyOf(text, {U"decode", U"a2b_"}) || (!text.empty() && isNameCharacter(text.back()))) {
        return false;
    }
    while (!text.empty()) {
        const Text word = takeRun(text, isNameCharacter);
        if (isDigit(characterAt(word, 0)) || (word.size() == 2 && std::ranges::all_of(word, isHexDigit))) {
            return false;
        }
        takeRun(text, [](char32_t character) { return !isNameCharacter(character); });
    }
    return true;
}

/// Python's b'…' after words that hold no data: "print(", "Out[3]: " or the start of a log's line.
std::optional<ReadResult> readLoggedLiteral(const Scanner& scanner, const ByteRequest& request) {
    constexpr std::size_t maxLeadInLength = 120;
    const LoggedText logged = splitLogPrefix(trimmed(scanner.rest()));
    const std::size_t quote = logged.data.substr(0, maxLeadInLength).find_first_of(U"'\"");
    if (quote == Text::npos || quote == 0 || logged.data[quote - 1] != U'b' ||
        !isPlainLeadIn(logged.data.substr(0, quote - 1))) {
        return std::nullopt;
    }
    auto found = readDeclaredString(scanner, {.value = logged.data.substr(quote - 1)}, request);
    if (found && logged.count && !found->readings.empty()) {
        const std::size_t size = found->readings.front().bytes.size();
        if (size != logged.count->count) {
            return ReadResult{.error = ParseError{Fault::CountDisagrees, logged.count->where, size}};
        }
    }
    return found;
}

ElementType takeDirective(Text& text) {
    if (takeAnyOf(text, {U"db ", U".db ", U".byte ", U"defb ", U"dcb ", U"dc.b ", U"fcb "})) {
        return ElementType::Byte;
    }
    if (takeAnyOf(text, {U"dw ", U".dw ", U".short ", U".hword ", U"defw ", U"dcw ", U"dc.w "})) {
        return ElementType::Word16;
    }
    return takeAnyOf(text, {U"dd ", U".long ", U"dcd ", U"dc.l "}) ? ElementType::Word32
                                                                   : ElementType::Unknown;
}

/// Takes the directive and any label before it.
ElementType takeLineStart(Text& line) {
    line = trimmedStart(line);
    if (const ElementType type = takeDirective(line); type != ElementType::Unknown) {
        return type;
    }
    const Text label = takeRun(line, isNameCharacter);
    takeAnyOf(line, {U":"});
    line = trimmedStart(line);
    const bool isLabel = !label.empty() && !isDigit(label.front()) && !std::ranges::all_of(label, isHexDigit);
    // "TX DB 01" or "data: DD 01" may be a log line whose first byte looks like a directive.
    const bool mayBeLog = line.find(U',') == Text::npos && !line.starts_with(U'.');
    return isLabel && !mayBeLog ? takeDirective(line) : ElementType::Unknown;
}

/// DB and DD are also hex bytes, so a directive needs a first operand that is not bare hex, or a comma.
bool isOperandList(Text operands) {
    operands = trimmed(operands);
    const Text first = operands.substr(0, operands.find_first_of(U" ,"));
    return !first.empty() && (!std::ranges::all_of(first, isHexDigit) ||
                              trimmedStart(operands.substr(first.size())).starts_with(U','));
}

}  // namespace

std::optional<ReadResult> readAssemblerData(Scanner& scanner, const ByteRequest& request) {
    std::vector<Text> besideData;
    std::vector<Span> comments;
    ElementType type = ElementType::Unknown;
    bool isSure = false;
    for (Text rest = scanner.rest(); !rest.empty();) {
        const Text line = takeLine(rest);
        Text operands = line.substr(0, line.find(U';'));
        if (operands.size() < line.size()) {
            besideData.push_back(line.substr(operands.size()));
            comments.push_back(scanner.spanOf(besideData.back()));
        }
        if (trimmed(operands).empty()) {
            continue;
        }
        const ElementType lineType = takeLineStart(operands);
        if (lineType == ElementType::Unknown || (type != ElementType::Unknown && lineType != type)) {
            return std::nullopt;
        }
        // Strings are rejected, because the list reader would take their letters for hex digits.
        if (const std::size_t quote = operands.find_first_of(U"'\""); quote != Text::npos) {
            return ReadResult{.error = ParseError{Fault::NotAByte, trimmedEnd(operands.substr(quote))}};
        }
        type = lineType;
        const Text start = before(line, operands);
        isSure = isSure || isOperandList(operands) || !std::ranges::all_of(trimmed(start), isHexDigit);
        besideData.push_back(start);
    }
    if (!isSure) {
        return std::nullopt;
    }
    for (const Text part : besideData) {
        scanner.blank(part);
    }
    ReadResult found = readNumberList(scanner.rest(), {.isCode = true, .type = type}, request);
    found.comments = std::move(comments);
    return found;
}

std::optional<ReadResult> readCodeLiteral(const Scanner& scanner, const ByteRequest& request) {
    const Text text = trimmed(scanner.rest());
    const auto declaration = isBareRepeat(text)
                                 ? Declaration{.value = text.substr(0, closingBracket(text) + 1)}
                                 : findDeclaration(text);
    if (!declaration) {
        return request.format == ByteFormat::Hex ? readLoggedLiteral(scanner, request) : std::nullopt;
    }
    if (declaration->isNumber()) {
        return readNumberList(declaration->value, {.isCode = true, .type = declaration->type}, request);
    }
    if (!declaration->isString()) {
        return readDeclaredList(scanner.rest(), *declaration, request);
    }
    return request.format == ByteFormat::Hex ? readDeclaredString(scanner, *declaration, request)
                                             : std::nullopt;
}

}  // namespace crclab
