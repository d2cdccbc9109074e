#include "core/text/scanner.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/bounds.h"
#include "core/text/emphasis.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

constexpr std::size_t maxValueLabelLength = 80;
constexpr int maxWrappingDepth = 16;

/// The length of a LaTeX command at the start that changes only how things look, or 0.
std::size_t layoutCommandAt(Text text) {
    if (!takeAnyOf(text, {U"\\"})) {
        return 0;
    }
    const Text name = takeRun(text, isLetter);
    return isAnyOf(name, {U"tiny", U"small", U"normalsize", U"large", U"huge", U"displaystyle", U"textstyle",
                          U"left", U"right", U"big", U"quad", U"qquad", U"rm", U"bf", U"mathrm", U"mathbf",
                          U"mathtt", U"texttt"})
               ? name.size() + 1
               : 0;
}

/// Whether the text ends in punctuation other than an ellipsis or LaTeX's "\,".
bool endsInPunctuation(Text text) {
    return text.size() > 1 && isOneOf(text.back(), U".,;?!") && !text.ends_with(U"..") &&
           text[text.size() - 2] != U'\\';
}

/// What stands between the fences of a Markdown code block, or else the whole text.
Text withoutFences(Text text) {
    Text inside = trimmed(text);
    if (!takeAnyOf(inside, {U"```"}) || !dropAnyOf(inside, {U"```"})) {
        return text;
    }
    const Text language = takeRun(inside, [](char32_t c) { return isLetter(c) || isOneOf(c, U"+#"); });
    const bool mayBeData = language.size() > 1 && std::ranges::all_of(language, isHexDigit);
    return !mayBeData && inside.starts_with(U'\n')
               ? inside.substr(runOf(inside, [](char32_t c) { return c == U'\n'; }))
               : text;
}

/// Whether the colon at `at` separates bytes, like the first in "TX 01:03:C5", and so ends no label.
bool isBetweenBytes(Text text, std::size_t at) {
    const Text left = text.substr(0, at);
    const Text right = text.substr(at + 1);
    return text[at] == U':' && lastRunOf(left, isHexDigit) == 2 && lastRunOf(left, isAlphanumeric) == 2 &&
           characterAt(left, at - 3) != U'-' && runOf(right, isHexDigit) == 2 &&
           (right.size() == 2 || isOneOf(right[2], U":\n"));
}

/// Whether `label` contains bits or bytes, as "send 1101 with G" and "TX 01 03 CRC" do.
bool holdsValue(Text label) {
    constexpr std::size_t minValueBits = 3;
    std::size_t bytesInARow = 0;
    while (!label.empty()) {
        Text word = takeRun(label, isAlphanumeric);
        const bool numbersTheLabel = word.size() == minValueBits && trimmed(label).empty();  // "Problem 101"
        if (word.size() >= minValueBits && !numbersTheLabel && word.find_first_not_of(U"01") == Text::npos) {
            return true;
        }
        takeAnyOf(word, {U"0x"});
        const bool isByte = word.size() == 2 && std::ranges::all_of(word, isHexDigit);
        bytesInARow = isByte ? bytesInARow + 1 : 0;
        const Text gap = takeRun(label, [](char32_t character) { return !isAlphanumeric(character); });
        if (bytesInARow == 2) {
            return true;
        }
        if (gap.find_first_not_of(U" ,") != Text::npos) {
            bytesInARow = 0;
        }
    }
    return false;
}

}  // namespace

Scanner::Scanner(std::string_view typed, std::u32string text)
    : typed_(typed), text_(std::move(text)), end_(text_.size()) {
    std::ranges::transform(text_, text_.begin(), plainForm);
    narrowTo(withoutFences(text_));
}

Result<Scanner> Scanner::over(std::string_view typed) {
    if (typed.size() > maxTypedBytes) {
        return Failure{.fault = Fault::TextTooLong, .number = maxTypedBytes};
    }
    auto decoded = decodeUtf8(typed);
    if (!decoded) {
        return decoded.failure();
    }
    return Scanner(typed, std::move(*decoded));
}

std::u32string Scanner::original() const {
    return std::move(*decodeUtf8(typed_));
}

void Scanner::narrowTo(Span span) {
    position_ = span.begin;
    end_ = span.begin + span.length;
}

bool Scanner::replace(Text from, Text to) {
    bool found = false;
    for (std::size_t at = position_; at < end_; ++at) {
        if (const std::size_t index = from.find(text_[at]); index != Text::npos) {
            text_[at] = to[index];
            found = true;
        }
    }
    return found;
}

bool Scanner::take(Text word) {
    const bool found = sees(word);
    position_ += found ? word.size() : 0;
    return found;
}

bool Scanner::dropSuffix(Text word) {
    Text text = rest();
    const bool found = dropAnyOf(text, {word});
    narrowTo(text);
    return found;
}

void Scanner::skipSpace() {
    while (true) {
        if (isSpace(peek()) || peek() == U'~') {
            ++position_;
        } else if (peek() == U'\\' && isOneOf(peek(1), U",;:! ")) {
            position_ += 2;
        } else if (const std::size_t length = layoutCommandAt(rest()); length > 0) {
            position_ += length;
        } else {
            return;
        }
    }
}

void Scanner::blank(Text part) {
    text_.replace(spanOf(part).begin, part.size(), part.size(), U' ');
}

bool Scanner::blankEmphasis() {
    const std::vector<Text> marks = emphasisMarks(rest());
    for (const Text mark : marks) {
        blank(mark);
    }
    return !marks.empty();
}

void Scanner::unwrap() {
    blankEmphasis();
    bool labelled = false;
    for (int depth = 0; depth < maxWrappingDepth; ++depth) {
        skipSpace();
        narrowTo(trimmedEnd(rest()));
        if (endsInPunctuation(rest())) {
            --end_;
        } else if (dropLabel(labelled)) {
            labelled = true;
        } else if (!dropPair()) {
            return;
        }
    }
}

Scanner Scanner::unwrapped(Text part) const {
    Scanner own = *this;
    own.narrowTo(spanOf(part));
    own.unwrap();
    return own;
}

bool Scanner::dropPair() {
    using Pair = std::pair<Text, Text>;
    static constexpr auto pairs = std::to_array<Pair>(
        {{U"\"", U"\""}, {U"'", U"'"}, {U"`", U"`"}, {U"$", U"$"}, {U"\\(", U"\\)"}, {U"\\[", U"\\]"}});
    const Text text = rest();
    if (isOneOf(peek(), U"([{") && closingBracket(text) == text.size() - 1) {
        bracket_ = text.front();
        narrowTo(text.substr(1, text.size() - 2));
        return true;
    }
    for (const auto& [opening, closing] : pairs) {
        Text inside = text;
        // In brackets, 'a', 'b' is two values.
        if (takeAnyOf(inside, {opening}) && dropAnyOf(inside, {closing}) &&
            (bracket_ == 0 || inside.find(closing) == Text::npos)) {
            narrowTo(inside);
            return true;
        }
    }
    return false;
}

bool Scanner::dropLabel(bool afterAnother) {
    const Text head = rest().substr(0, maxValueLabelLength);
    const std::size_t length = head.find_first_of(U"=:");
    // gdb numbers what it prints: "$1 = ".
    const bool isPrinted =
        head.starts_with(U'$') && isDigit(characterAt(head, 1)) && characterAt(head, length) == U'=';
    if (length == Text::npos || (!isLetter(head[0]) && head[0] < U'À' && !isPrinted)) {
        return false;
    }
    // What stands before the sign may be a value instead: "x^3+1 = 1001", or the bytes "AA:BB".
    const Text label = head.substr(0, length);
    const bool hexBytes = head[length] == U':' && label.size() > 1 &&
                          std::ranges::all_of(label, [](char32_t c) { return isHexDigit(c) || c == U' '; });
    const bool holdsString = std::ranges::count(label, U'"') > 1;
    const bool restates =
        std::ranges::count(label, U'(') > std::ranges::count(label, U')') && rest().ends_with(U')');
    if (hexBytes || holdsString || restates || isBetweenBytes(rest(), length) ||
        label.find_first_of(afterAnother ? U"+^\n,;" : U"+^\n") != Text::npos || holdsValue(label)) {
        return false;
    }
    position_ += length + 1;
    return true;
}

Failure Scanner::fail(const ParseError& error) const {
    if (error.where.data() == nullptr) {
        return {.fault = error.fault, .number = error.number};
    }
    return fail(error.fault, spanOf(error.where), error.number);
}

Failure Scanner::fail(Fault fault, Span span, std::size_t number) const {
    const std::u32string typed = original();
    Failure failure{fault, span, number};
    failure.excerpt = excerptOf(Text(typed).substr(span.begin, span.length));

    std::size_t line = 1;
    std::size_t lineStart = 0;
    for (std::size_t at = 0; at < span.begin; ++at) {
        if (plainForm(typed[at]) == U'\n' && typed.compare(at, 2, U"\r\n") != 0) {
            ++line;
            lineStart = at + 1;
        }
    }
    failure.line = text_.find(U'\n') < std::max(end_, span.begin) ? line : 0;
    failure.column = span.begin - lineStart + 1;
    return failure;
}

}  // namespace crclab
