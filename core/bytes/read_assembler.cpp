#include "core/bytes/read_assembler.h"

#include <algorithm>

#include "core/bytes/number_list.h"

namespace crclab {
namespace {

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
    ElementType type = ElementType::Unknown;
    bool isSure = false;
    for (Text rest = scanner.rest(); !rest.empty();) {
        const Text line = takeLine(rest);
        Text operands = line.substr(0, line.find(U';'));
        if (operands.size() < line.size()) {
            besideData.push_back(line.substr(operands.size()));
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
    return readNumberList(scanner.rest(), {.isCode = true, .type = type}, request);
}

}  // namespace crclab
