#include "core/notation/bytes/read_code.h"

#include "core/notation/bytes/declaration.h"
#include "core/notation/bytes/number_list.h"
#include "core/notation/bytes/string_literal.h"

namespace crclab {
namespace {

/// A list that is shorter than its array may be meant alone, or with the zeros that a compiler adds.
Findings withDeclaredSize(Findings listed, const Declaration& declaration, const DeclarationEnd& end,
                          const ByteRequest& request) {
    Findings found{.flaw = listed.flaw};
    for (ByteReading& reading : listed.readings) {
        const std::size_t count = reading.bytes.size() / reading.wordBytes;
        const std::size_t capacity = declaration.capacity.value_or(count);
        if (end.length && *end.length != count && *end.length != reading.bytes.size()) {
            found.flaw = {Fault::CountDisagrees, end.lengthText, count};
        } else if (capacity < count) {
            found.flaw = {Fault::CountDisagrees, declaration.capacityText, count};
        } else if (capacity > count && !end.length && capacity * reading.wordBytes <= request.maxBytes) {
            ByteReading filled = reading;
            filled.bytes.resize(capacity * reading.wordBytes);
            filled.assumptions.insert(Assumption::ZeroFilled);
            // Spare room is mostly for the CRC, while {0} is the usual way to fill an array.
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

std::optional<Findings> readDeclaredList(Text text, const Declaration& declaration,
                                         const ByteRequest& request) {
    const Text value = declaration.value;
    const auto end = readDeclarationEnd(text.substr(before(text, value).size() + value.size()));
    if (!end) {
        return Findings{.flaw = end.failure()};
    }
    Text body = value.substr(1, value.size() - 2);
    if (declaration.holdsHex) {
        takeAnyOf(body, {U"buffer"});
        return readNumberList(body, {}, {ByteFormat::Hex, request.chosen, request.maxBytes});
    }
    // Rust's [0; 8] repeats a value, and is no list of two.
    if (const std::size_t sign = body.find(U';'); sign != Text::npos) {
        return Findings{.flaw = Flaw{Fault::NotAByte, body.substr(sign, 1)}};
    }
    // "bytes [10 20 30]" is a line of a log, not of a program.
    if (value.front() != U'{' && body.find(U',') == Text::npos && trimmed(body).find(U' ') != Text::npos &&
        body.find(U'(') == Text::npos) {
        return std::nullopt;
    }
    const ListContext context{.bracket = value.front(), .isCode = true, .type = declaration.type};
    return withDeclaredSize(readNumberList(body, context, request), declaration, *end, request);
}

/// The characters of a string, or the hex digits that it holds.
std::optional<Findings> readDeclaredString(const Scanner& scanner, const Declaration& declaration,
                                           const ByteRequest& request) {
    const std::u32string typed = scanner.original();
    const auto literal =
        readStringLiteral(declaration.value, Text(typed).substr(scanner.spanOf(declaration.value).begin));
    const bool prefixed = isLetter(declaration.value.front());
    if (!literal) {
        const bool escaped =
            declaration.value.find(U'\\') != Text::npos && literal.failure().fault != Fault::Unclosed;
        return prefixed || escaped ? std::optional(Findings{.flaw = literal.failure()}) : std::nullopt;
    }
    Text rest = literal->rest;
    const bool saysHex =
        takeAnyOf(rest, {U", 'hex'", U",'hex'", U", \"hex\"", U",\"hex\""}) || declaration.holdsHex;
    const bool holdsBytes =
        literal->isBytesLiteral || literal->hasEscapes || declaration.type == ElementType::Byte;
    const auto end = readDeclarationEnd(rest);
    if (!saysHex && (!holdsBytes || (!end && !prefixed))) {
        return std::nullopt;
    }
    if (!end) {
        return Findings{.flaw = end.failure()};
    }
    Findings digits =
        readNumberList(literal->contents, {}, {ByteFormat::Hex, request.chosen, request.maxBytes});
    if (saysHex) {
        return digits;
    }
    Findings found{{{literal->bytes, {Assumption::Characters}, ByteStyle::String}}};
    if (digits.readings.size() == 1 && (!prefixed || !literal->hasEscapes)) {
        digits.readings.front().isLikely = !prefixed;
        found.readings.push_back(std::move(digits.readings.front()));
    }
    return found;
}

}  // namespace

std::optional<Findings> readCodeLiteral(const Scanner& scanner, const ByteRequest& request) {
    const auto declaration = findDeclaration(scanner.rest());
    if (!declaration) {
        return std::nullopt;
    }
    if (!declaration->isString()) {
        return readDeclaredList(scanner.rest(), *declaration, request);
    }
    return request.format == ByteFormat::Hex ? readDeclaredString(scanner, *declaration, request)
                                             : std::nullopt;
}

}  // namespace crclab
