#include "core/bytes/read_indexed.h"

#include <algorithm>
#include <functional>

#include "core/bytes/number_list.h"

namespace crclab {
namespace {

constexpr std::size_t maxIndexLabelLength = 60;

struct IndexLabel {
    Text whole{};
    Text name{};
    Text digits{};
    bool isHex = false;
    bool isAssigned = false;
    bool isSure = false;  ///< certainly an index, whatever its number
    bool isBare = false;  ///< marked by no bracket, quote or name
    std::size_t values = 0;
};

bool isBetweenEntries(char32_t character) {
    return isOneOf(character, U" \n,;");
}

/// Takes an index label: "[0]", "buf[0] =", "Byte 0:", "0:" or "\"0\":".
std::optional<IndexLabel> takeIndexLabel(Text& text) {
    Text rest = text.substr(0, maxIndexLabelLength);
    IndexLabel label;
    if (!isDigit(rest.front())) {
        label.name = takeRun(rest, [](char32_t c) { return isNameCharacter(c) || isOneOf(c, U".->"); });
        takeAnyOf(rest, {U" "});
    }
    const bool bracketed = takeAnyOf(rest, {U"["});
    const bool quoted = !bracketed && label.name.empty() && takeAnyOf(rest, {U"\"", U"'"});
    takeAnyOf(rest, {U" "});
    label.isHex = takeAnyOf(rest, {U"0x"});
    label.digits = takeRun(rest, isHexDigit);
    const bool closed = bracketed ? takeAnyOf(rest, {U"]"}) : !quoted || takeAnyOf(rest, {U"\"", U"'"});
    const bool nameIsData = !label.name.empty() && std::ranges::all_of(label.name, isHexDigit) &&
                            characterAt(text, label.name.size()) == U' ';
    if (label.digits.empty() || !closed || nameIsData) {
        return std::nullopt;
    }
    rest = trimmedStart(rest);
    label.isAssigned = takeAnyOf(rest, {U"=>", U":=", U"="});
    const bool hasSign = label.isAssigned || takeAnyOf(rest, {U":"});
    label.isBare = !bracketed && !quoted && label.name.empty();
    // Without its space, "0:1" is hex with colons.
    if ((!bracketed && !hasSign) || (!bracketed && !quoted && !label.isAssigned && !rest.starts_with(U' '))) {
        return std::nullopt;
    }
    label.isSure = hasSign || !label.name.empty();
    label.whole = before(text, rest);
    text.remove_prefix(label.whole.size());
    return label;
}

struct IndexedList {
    std::vector<IndexLabel> labels;
    std::vector<Text> typeNames;  ///< the types that a debugger writes after the values
};

/// Empty unless the text starts with an index, and every index has the same name and a value.
IndexedList splitAtIndices(Text text, std::size_t maxValues) {
    IndexedList list;
    for (std::size_t values = 0; values <= maxValues;) {
        const Text gap = takeRun(text, isBetweenEntries);
        if (text.empty()) {
            break;
        }
        const bool awaitsValue = !list.labels.empty() && list.labels.back().values == 0;
        if (auto label = takeIndexLabel(text)) {
            if (awaitsValue || (!list.labels.empty() && label->name != list.labels.front().name)) {
                return {};
            }
            label->isSure = label->isSure || gap.find(U'\n') != Text::npos;
            list.labels.push_back(*label);
            continue;
        }
        if (list.labels.empty() || (awaitsValue && !trimmed(gap).empty())) {
            return {};
        }
        const bool spaceQuoted = text.starts_with(U'\'') && characterAt(text, 2) == U'\'';
        const Text word = text.substr(0, spaceQuoted ? 3 : runOf(text, std::not_fn(isBetweenEntries)));
        text.remove_prefix(word.size());
        ++values;
        if (!awaitsValue && (isAnyOf(word, {U"unsigned"}) || typeNamed(word) == ElementType::Byte)) {
            list.typeNames.push_back(word);
        } else if (awaitsValue || !word.starts_with(U'\'')) {
            ++list.labels.back().values;
        }
    }
    return list.labels.empty() || list.labels.back().values == 0 ? IndexedList() : list;
}

/// Finds the first index that is not the previous index plus the number of values between the two.
std::optional<ParseError> firstWrongIndex(const std::vector<IndexLabel>& labels, unsigned radix) {
    const auto indexOf = [radix](const IndexLabel& label) {
        return parseNumber(label.digits, label.isHex ? 16 : radix);
    };
    std::uint64_t due = indexOf(labels.front()).value_or(0);
    for (const IndexLabel& label : labels) {
        if (indexOf(label) != due) {
            return ParseError{Fault::WrongIndex, trimmed(label.whole), static_cast<std::size_t>(due)};
        }
        due += label.values;
    }
    return std::nullopt;
}

/// What stands in the brackets of "Uint8Array(2) {…}" or "Array (…)", or else the whole text.
Text listWithin(Text text) {
    Text rest = trimmed(text);
    dropAnyOf(rest, {U";"});
    const std::size_t opening = rest.substr(0, maxIndexLabelLength).find(rest.ends_with(U')') ? U'(' : U'{');
    if (opening == Text::npos || (opening > 0 && !isWordLetter(rest.front())) ||
        closingBracket(rest.substr(opening)) != rest.size() - opening - 1) {
        return text;
    }
    const Text heading = rest.substr(0, opening);
    const bool numberBefore = std::ranges::adjacent_find(heading, [](char32_t left, char32_t right) {
                                  return isSpace(left) && isDigit(right);
                              }) != heading.end();
    return numberBefore ? text : rest.substr(opening + 1, rest.size() - opening - 2);
}

}  // namespace

std::optional<ReadResult> readIndexedBytes(Scanner& scanner, const ByteRequest& request) {
    constexpr std::size_t maxWordsPerValue = 4;  // 65 'A' unsigned char
    const Text whole = scanner.rest();
    const Text body = listWithin(whole);
    const bool enclosed = body.size() < whole.size();
    const auto [labels, typeNames] = splitAtIndices(body, maxWordsPerValue * request.maxBytes);
    if (labels.empty()) {
        return std::nullopt;
    }
    // A lone "[3]" is a count.
    if (labels.size() == 1 && !enclosed && (labels.front().digits != U"0" || labels.front().values > 1)) {
        return std::nullopt;
    }
    // A bare number before a row of values is a dump's offset, not an index.
    if (labels.front().isBare && !enclosed && std::ranges::any_of(labels, [](const IndexLabel& label) {
            return label.values > 1 || (label.digits.size() > 1 && label.digits.front() == U'0');
        })) {
        return std::nullopt;
    }
    // "[02] 31 [03] 5A" is a frame that has its control bytes in brackets.
    const auto wrong = firstWrongIndex(labels, 16) ? firstWrongIndex(labels, 10) : std::nullopt;
    if (!labels.back().isSure && (wrong || parseNumber(labels.front().digits, 10) != 0U)) {
        return std::nullopt;
    }
    if (wrong) {
        return ReadResult{.error = wrong};
    }
    const auto declaration = enclosed ? findDeclaration(whole) : std::nullopt;
    for (const IndexLabel& label : labels) {
        scanner.blank(label.whole);
    }
    for (const Text name : typeNames) {
        scanner.blank(name);
    }
    const bool isCode = enclosed || (labels.front().isAssigned && body.find(U';') != Text::npos);
    const ElementType type = declaration ? declaration->type : ElementType::Unknown;
    const ListContext context{.isCode = isCode, .saysDecimal = labels.front().values == 1, .type = type};
    return readNumberList(body, context, request);
}

}  // namespace crclab
