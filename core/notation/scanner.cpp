#include "core/notation/scanner.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/bounds.h"
#include "core/notation/unicode.h"

namespace crclab {
namespace {

constexpr std::size_t longestLabel = 80;
constexpr std::size_t longestExcerpt = 24;
constexpr int deepestWrapping = 16;

}  // namespace

Scanner::Scanner(std::string_view typed, std::u32string text)
    : typed_(typed), text_(std::move(text)), end_(text_.size()) {
    std::ranges::transform(text_, text_.begin(), plainForm);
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

bool Scanner::matches(std::size_t at, std::u32string_view word) const {
    return at + word.size() <= end_ &&
           std::ranges::equal(std::u32string_view(text_).substr(at, word.size()), word, {}, lowerCase);
}

bool Scanner::sees(std::u32string_view word) const {
    return matches(position_, word);
}

bool Scanner::take(std::u32string_view word) {
    const bool found = sees(word);
    position_ += found ? word.size() : 0;
    return found;
}

bool Scanner::dropSuffix(std::u32string_view word) {
    const bool found = end_ - position_ >= word.size() && matches(end_ - word.size(), word);
    end_ -= found ? word.size() : 0;
    return found;
}

void Scanner::skipSpace() {
    while (true) {
        if (peek() == U' ' || peek() == U'\n' || peek() == U'~') {
            ++position_;
        } else if (peek() == U'\\' && isOneOf(peek(1), U",;:! ")) {
            position_ += 2;
        } else {
            return;
        }
    }
}

void Scanner::blankComments() {
    for (std::size_t at = text_.find(U'/'); at < end_; at = text_.find(U'/', at + 1)) {
        std::size_t stop = at;
        if (matches(at, U"//")) {
            stop = std::min(text_.find(U'\n', at), end_);
        } else if (matches(at, U"/*")) {
            const std::size_t close = text_.find(U"*/", at + 2);
            if (close == std::u32string::npos) {
                return;
            }
            stop = close + 2;
        }
        text_.replace(at, stop - at, stop - at, U' ');
    }
}

void Scanner::unwrap() {
    for (int depth = 0; depth < deepestWrapping; ++depth) {
        skipSpace();
        while (!atEnd() && isOneOf(text_[end_ - 1], U" \n")) {
            --end_;
        }
        const bool punctuated =
            rest().size() > 1 && !rest().ends_with(U"..") && (dropSuffix(U".") || dropSuffix(U";"));
        if (!punctuated && !dropPair() && !dropLabel()) {
            return;
        }
    }
}

bool Scanner::dropPair() {
    using Pair = std::pair<std::u32string_view, std::u32string_view>;
    static constexpr auto pairs = std::to_array<Pair>({{U"\"", U"\""},
                                                       {U"'", U"'"},
                                                       {U"`", U"`"},
                                                       {U"$", U"$"},
                                                       {U"\\(", U"\\)"},
                                                       {U"\\[", U"\\]"},
                                                       {U"(", U")"},
                                                       {U"[", U"]"},
                                                       {U"{", U"}"}});
    const auto found = std::ranges::find_if(pairs, [this](const Pair& pair) {
        return rest().size() >= pair.first.size() + pair.second.size() && rest().starts_with(pair.first) &&
               rest().ends_with(pair.second);
    });
    if (found == pairs.end()) {
        return false;
    }
    isList_ =
        isList_ || found->first == U"{" ||
        ((found->first == U"[" || found->first == U"(") && rest().find(U',') != std::u32string_view::npos);
    position_ += found->first.size();
    end_ -= found->second.size();
    return true;
}

bool Scanner::dropLabel() {
    const std::u32string_view head = rest().substr(0, longestLabel);
    const std::size_t length = head.find_first_of(U"=:");
    if (length == std::u32string_view::npos || (!isLetter(head[0]) && head[0] < 0xC0)) {
        return false;
    }
    // What stands before the sign may be a value instead: "x^3+1 = 1001", or the bytes "AA:BB".
    const std::u32string_view label = head.substr(0, length);
    const bool hexBytes = head[length] == U':' && label.size() > 1 &&
                          std::ranges::all_of(label, [](char32_t c) { return isHexDigit(c) || c == U' '; });
    if (hexBytes || label.find_first_of(U"+^\n") != std::u32string_view::npos) {
        return false;
    }
    position_ += length + 1;
    return true;
}

Failure Scanner::fail(Fault fault, Span span, std::size_t number) const {
    const std::u32string original = std::move(*decodeUtf8(typed_));
    Failure failure{fault, span, number};
    failure.excerpt = encodeUtf8(original.substr(span.begin, std::min(span.length, longestExcerpt)));
    if (span.length > longestExcerpt) {
        failure.excerpt += "…";
    }

    std::size_t line = 1;
    std::size_t lineStart = 0;
    for (std::size_t at = 0; at < span.begin; ++at) {
        if (plainForm(original[at]) == U'\n' && original.compare(at, 2, U"\r\n") != 0) {
            ++line;
            lineStart = at + 1;
        }
    }
    failure.line = text_.find(U'\n') < std::max(end_, span.begin) ? line : 0;
    failure.column = span.begin - lineStart + 1;
    return failure;
}

}  // namespace crclab
