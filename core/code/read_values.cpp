#include "core/code/read_values.h"

#include <algorithm>
#include <iterator>
#include <optional>

#include "core/code/number_marks.h"
#include "core/text/text.h"

namespace crclab {
namespace {

constexpr unsigned hexRadix = 16;
constexpr unsigned decimalRadix = 10;

struct NumberToken {
    Text digits;
    unsigned radix = 0;  ///< 0 where it is not stated
    bool isNegative = false;
};

struct NumberLine {
    std::size_t number = 0;
    std::vector<NumberToken> tokens{};
};

/// Overwrites with spaces, so that positions do not change.
void blank(std::u32string& text, std::size_t from, std::size_t to) {
    for (std::size_t at = from; at < std::min(to, text.size()); ++at) {
        if (text[at] != U'\n') {
            text[at] = U' ';
        }
    }
}

void blankComments(std::u32string& text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const Text rest = Text(text).substr(at);
        if (rest.starts_with(U"/*")) {
            blank(text, at, std::min(text.find(U"*/", at + 2), text.size()) + 2);
        } else if (rest.starts_with(U"//") || (rest.front() == U'#' && !isDigit(characterAt(rest, 1)))) {
            blank(text, at, text.find(U'\n', at));
        }
    }
}

/// Blanks an array's declaration up to "= {" or "= [", and the code after the array's end.
void blankDeclaration(std::u32string& text) {
    for (std::size_t sign = text.find(U'='); sign != Text::npos; sign = text.find(U'=', sign + 1)) {
        const std::size_t open = text.find_first_of(U"{[(=0123456789", sign + 1);
        const std::size_t list = text.find_first_of(U"{=", sign + 1);
        if (open == Text::npos || !isOneOf(text[open], U"{[(")) {
            continue;
        }
        // Java has an empty pair of brackets before its list.
        const std::size_t start = characterAt(text, open + 1) == U']' && list != Text::npos ? list : open;
        if (const std::size_t close = closingBracket(Text(text).substr(start)); close != Text::npos) {
            blank(text, start + close, text.size());
        }
        blank(text, 0, start + 1);
        return;
    }
}

bool hasOnlyDigitsOf(Text digits, unsigned radix) {
    return !digits.empty() && std::ranges::all_of(digits, [radix](char32_t digit) {
        return digit == U'_' || (isHexDigit(digit) && hexValue(digit) < radix);
    });
}

/// Unset for a word that is not a number.
std::optional<NumberToken> numberIn(Text word) {
    const bool isMarkedHex = takeAnyOf(word, {U"0x"});
    if (isMarkedHex || isDigit(word.front())) {
        dropAnyOf(word, {U"ull", U"ul", U"ll", U"u8", U"u16", U"u32", U"u64", U"u", U"l", U"n"});
    }
    // A short 0b11 is as likely to be hex.
    constexpr std::size_t minBinaryLength = 5;
    if (!isMarkedHex && word.size() >= minBinaryLength && word.starts_with(U"0b") &&
        hasOnlyDigitsOf(word.substr(2), 2)) {
        return NumberToken{word.substr(2), 2};
    }
    const bool isHex = isMarkedHex || (std::ranges::any_of(word, isDigit) && dropAnyOf(word, {U"h"}));
    return hasOnlyDigitsOf(word, hexRadix) ? std::optional(NumberToken{word, isHex ? hexRadix : 0})
                                           : std::nullopt;
}

/// The numbers on a line. Fails with the first word that starts like a number but is not one.
Result<std::vector<NumberToken>, Text> numbersOf(Text line) {
    std::vector<NumberToken> tokens;
    for (Text rest = line; !rest.empty();) {
        const Text gap = takeRun(rest, [](char32_t one) { return !isNameCharacter(one); });
        const Text word = takeRun(rest, isNameCharacter);
        if (word.empty()) {
            break;
        }
        const char32_t next = characterAt(trimmedStart(rest), 0);
        const bool isIndex = gap.ends_with(U'[') && next == U']';
        std::optional<NumberToken> token = numberIn(word);
        if (!token && isDigit(word.front()) && std::ranges::none_of(word, isChinese)) {
            return word;
        }
        if (token && !isIndex && (isDigit(word.front()) || !isOneOf(next, U"=[("))) {
            token->isNegative = gap.ends_with(U'-') && (gap.size() > 1 || gap.data() == line.data());
            tokens.push_back(*token);
        }
    }
    return tokens;
}

std::optional<PrintedValue> printedValueOf(const NumberToken& token, unsigned unstated, std::size_t line) {
    const unsigned radix = token.radix != 0 ? token.radix : unstated;
    if (!hasOnlyDigitsOf(token.digits, radix)) {
        return std::nullopt;
    }
    PrintedValue value{.isNegative = token.isNegative, .line = line};
    for (const char32_t digit : token.digits) {
        if (digit != U'_') {
            value.overflows = value.overflows || value.bits > (UINT64_MAX - hexValue(digit)) / radix;
            value.bits = value.bits * radix + hexValue(digit);
            ++value.digits;
        }
    }
    value.bits = token.isNegative ? ~value.bits + 1 : value.bits;
    return value;
}

std::optional<ValueList> listOf(const std::vector<NumberLine>& lines, ValueColumn column, unsigned radix) {
    ValueList list{{}, radix, column};
    bool usesRadix = false;
    for (const auto& [number, tokens] : lines) {
        std::size_t first = column == ValueColumn::Last ? tokens.size() - 1 : 0;
        first += column == ValueColumn::AllButFirst ? 1 : 0;
        for (std::size_t index = first; index < (column == ValueColumn::First ? 1 : tokens.size()); ++index) {
            const std::optional<PrintedValue> value = printedValueOf(tokens[index], radix, number);
            if (!value) {
                return std::nullopt;
            }
            list.values.push_back(*value);
            usesRadix = usesRadix || tokens[index].radix == 0;
        }
    }
    return usesRadix || radix == hexRadix ? std::optional(std::move(list)) : std::nullopt;
}

std::vector<ValueColumn> columnsOf(const std::vector<NumberLine>& lines) {
    const auto countOf = [](const NumberLine& line) { return line.tokens.size(); };
    const std::size_t maxTokens = countOf(*std::ranges::max_element(lines, {}, countOf));
    // A line with more numbers than this is a row of values, not the record of one step.
    constexpr std::size_t maxRecordNumbers = 6;
    std::vector<ValueColumn> columns{ValueColumn::All};
    if (lines.size() > 1 && maxTokens > 1 && maxTokens <= maxRecordNumbers) {
        columns.insert(columns.end(), {ValueColumn::Last, ValueColumn::First});
    }
    if (lines.size() > 1 && maxTokens > 2) {
        columns.push_back(ValueColumn::AllButFirst);
    }
    return columns;
}

bool isAllZeros(const ValueList& list) {
    return std::ranges::all_of(list.values, [](const PrintedValue& value) { return value.bits == 0; });
}

bool isCounter(const ValueList& list) {
    return std::ranges::adjacent_find(list.values, [](const PrintedValue& one, const PrintedValue& next) {
               return next.bits != one.bits + 1;
           }) == list.values.end();
}

/// `word` is a view into `text`.
Failure failureAt(Fault fault, Text text, Text word) {
    constexpr std::size_t maxExcerptLength = 20;
    const Text earlier = before(text, word);
    return {.fault = fault,
            .span = {earlier.size(), word.size()},
            .excerpt = encodeUtf8(word.substr(0, maxExcerptLength)),
            .line = static_cast<std::size_t>(std::ranges::count(earlier, U'\n')) + 1,
            .column = lastRunOf(earlier, [](char32_t one) { return one != U'\n'; }) + 1};
}

Result<std::vector<ValueList>> listsIn(std::u32string text, std::initializer_list<unsigned> radixes) {
    std::ranges::transform(text, text.begin(), plainForm);
    if (const std::optional<Text> inexact = removeDecimalPoints(text)) {
        return failureAt(Fault::InexactValue, text, *inexact);
    }
    std::vector<NumberLine> lines;
    Text rest = text;
    for (std::size_t number = 1; !rest.empty(); ++number) {
        auto tokens = numbersOf(takeLine(rest));
        if (!tokens) {
            return failureAt(Fault::NotAValue, text, tokens.failure());
        }
        if (!tokens->empty()) {
            lines.push_back({number, std::move(*tokens)});
        }
    }
    if (lines.empty()) {
        return Failure{Fault::NoValues};
    }
    std::vector<ValueList> lists;
    for (const ValueColumn column : columnsOf(lines)) {
        for (const unsigned radix : radixes) {
            if (std::optional<ValueList> list = listOf(lines, column, radix)) {
                lists.push_back(std::move(*list));
            }
        }
    }
    return lists;
}

}  // namespace

Result<std::vector<ValueList>> readValues(std::string_view typed) {
    if (typed.size() > maxValueBytes) {
        return Failure{.fault = Fault::TextTooLong, .number = maxValueBytes};
    }
    Result<std::u32string> decoded = decodeUtf8(typed);
    if (!decoded) {
        return decoded.failure();
    }
    std::u32string& text = *decoded;
    std::ranges::transform(text, text.begin(), plainFormKeepingGaps);
    blankComments(text);
    blankDeclaration(text);

    std::vector<ValueList> lists;
    for (std::u32string& joined : withNumbersJoined(text)) {
        if (auto found = listsIn(std::move(joined), {decimalRadix})) {
            for (ValueList& list : *found) {
                list.isJoined = true;
                lists.push_back(std::move(list));
            }
        }
    }
    auto plain = listsIn(std::move(text), {hexRadix, decimalRadix, 2U});
    if (!plain && lists.empty()) {
        return plain;
    }
    if (!plain) {
        plain = std::vector<ValueList>();
    }
    // The zeros after decimal commas are no column of values. In "1,0 2,0 3,0" they may be one, beside a
    // counter.
    if (std::ranges::any_of(lists,
                            [](const ValueList& list) { return !isCounter(list) && !isAllZeros(list); })) {
        std::erase_if(*plain, isAllZeros);
        std::erase_if(lists, isAllZeros);
    }
    // A reading that only joins numbers outside its column adds nothing.
    std::erase_if(lists, [&plain](const ValueList& list) {
        return std::ranges::any_of(*plain, [&list](const ValueList& other) {
            return std::ranges::equal(list.values, other.values, {}, &PrintedValue::bits,
                                      &PrintedValue::bits);
        });
    });
    std::ranges::move(*plain, std::back_inserter(lists));
    return lists;
}

}  // namespace crclab
