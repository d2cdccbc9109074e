#include "core/text/emphasis.h"

#include <array>

namespace crclab {
namespace {

constexpr Text emphasisSigns = U"*_`";
constexpr std::size_t maxMarkLength = 3;

/// Whether a mark may stand inside a number, as in 1101**011**. After a single letter, ** is a power.
bool splitsDigits(Text left, Text mark, Text right) {
    return mark == U"**" && left.size() >= 2 && isHexDigit(left.back()) &&
           isHexDigit(left[left.size() - 2]) && isHexDigit(characterAt(right, 0));
}

bool opensEmphasis(Text left, Text mark, Text right) {
    const bool isApart =
        left.empty() || left == U"\"" || isOneOf(left.back(), U" \n([{$=:,;+*_`") || isChinese(left.back());
    return (isApart && !right.empty() && !isSpace(right.front())) || splitsDigits(left, mark, right);
}

bool closesEmphasis(Text left, Text mark, Text right) {
    return (!isSpace(left.back()) && !isAlphanumeric(characterAt(right, 0))) ||
           (left.ends_with(U':') && mark.size() > 1) || splitsDigits(left, mark, right);
}

}  // namespace

std::vector<Text> emphasisMarks(Text text) {
    std::vector<Text> marks;
    std::array<std::array<Text, maxMarkLength>, emphasisSigns.size()> opened{};
    // Quotation marks around the whole text make no string literal.
    for (Text rest = text.substr(text.starts_with(U'"') ? 1 : 0); !rest.empty();) {
        const char32_t sign = rest.front();
        if (!isOneOf(sign, emphasisSigns)) {
            rest.remove_prefix(quotedLengthAt(rest));
            continue;
        }
        const Text left = before(text, rest);
        const Text mark = takeRun(rest, [sign](char32_t character) { return character == sign; });
        if (mark.size() > maxMarkLength) {
            continue;
        }
        Text& opening = opened[emphasisSigns.find(sign)][mark.size() - 1];
        if (!opening.empty() && closesEmphasis(left, mark, rest)) {
            marks.insert(marks.end(), {opening, mark});
            opening = {};
        } else if (opensEmphasis(left, mark, rest)) {
            opening = mark;
        }
    }
    return marks;
}

}  // namespace crclab
