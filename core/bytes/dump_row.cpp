#include "core/bytes/dump_row.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/bytes/string_literal.h"

namespace crclab {
namespace {

constexpr std::size_t bytesBeforeMiddleGap = 8;
/// No tool puts more bytes on a line that has a text column.
constexpr std::size_t maxDumpLineBytes = 256;

bool isShownAs(char byte, char32_t shown) {
    if (byte > ' ' && byte <= '~') {
        return shown == static_cast<char32_t>(byte);
    }
    // Other bytes appear as a placeholder or in some code page. plainForm() turns · into * and « into ".
    return isOneOf(shown, U".?*\"") || shown > U'~' || shown < U' ';
}

/// `blanks` are the bytes that the tool shows as a space.
bool matchesWithBlanks(Text text, std::string_view bytes, std::string_view blanks) {
    for (const char byte : bytes) {
        if (blanks.find(byte) != std::string_view::npos) {
            continue;
        }
        text = trimmedStart(text);
        if (text.empty() || !isShownAs(byte, text.front())) {
            return false;
        }
        text.remove_prefix(1);
    }
    return trimmedStart(text).empty();
}

/// Whether `text` is what a dump shows for these bytes, with or without bars around it. Spaces do not count,
/// since tools add them and mail drops them. `zeroMayBeBlank` admits PowerShell's way of showing 00.
bool isTextColumn(Text text, std::string_view bytes, bool zeroMayBeBlank) {
    using namespace std::string_view_literals;
    using Fence = std::pair<Text, Text>;
    static constexpr auto fences = std::to_array<Fence>(
        {{U"", U""}, {U"|", U"|"}, {U">", U"<"}, {U"|", U""}, {U";", U""}, {U"[", U"]"}, {U"*", U"*"}});
    // tcpdump shows a space as a dot, and PowerShell shows A0 as a no-break space.
    static constexpr std::array blankSets{" "sv, ""sv, " \xA0"sv, " \xA0\0"sv};
    return std::ranges::any_of(fences, [&](const Fence& fence) {
        Text inside = text;
        return takeAnyOf(inside, {fence.first}) && dropAnyOf(inside, {fence.second}) &&
               std::any_of(blankSets.begin(), blankSets.end() - (zeroMayBeBlank ? 0 : 1),
                           [&](std::string_view blanks) { return matchesWithBlanks(inside, bytes, blanks); });
    });
}

/// Whether `text` equals the bytes character for character, inner spaces included.
bool isExactTextColumn(Text text, std::string_view bytes) {
    bytes.remove_prefix(std::min(bytes.find_first_not_of(' '), bytes.size()));
    bytes = bytes.substr(0, bytes.find_last_not_of(' ') + 1);
    return std::ranges::equal(text, bytes,
                              [](char32_t shown, char byte) { return shown == static_cast<char32_t>(byte); });
}

/// The cells of `od -c`: a character, an escape, or three octal digits.
Result<DumpRow, ParseError> readCharacterRow(Text text, const CellFormat& format) {
    DumpRow row{.firstCell = 1, .wordBytes = 1};
    for (; text.size() >= format.pitch; text.remove_prefix(format.pitch)) {
        const Text cell = trimmedStart(text.substr(0, format.pitch));
        Text escape = cell.substr(cell.starts_with(U'\\') ? 1 : 0);
        std::optional<char> byte = cell.empty() ? ' ' : static_cast<char>(cell.front());
        if (cell.size() > 1) {
            byte = cell.size() == (cell.front() == U'\\' ? 2 : 3) ? takeEscape(escape) : std::nullopt;
        }
        if (!byte || (cell.size() > 1 && !escape.empty()) || characterAt(cell, 0) > U'~') {
            return ParseError{Fault::NotAByte, cell};
        }
        row.bytes += *byte;
    }
    return trimmed(text).empty() ? Result<DumpRow, ParseError>(row)
                                 : ParseError{Fault::NotAByte, trimmed(text)};
}

class RowReader {
public:
    RowReader(Text text, const CellFormat& format) : rest_(trimmedEnd(text)), format_(format) {}

    Result<DumpRow, ParseError> read(const ByteRequest& request) {
        while (!rest_.empty()) {
            const std::size_t gap = takeRun(rest_, isSpace).size();
            if (takesTextColumn(gap)) {
                break;
            }
            if (isWrongTextColumn(gap)) {
                return ParseError{Fault::DumpText, rest_};
            }
            if (!row_.bytes.empty() && format_.pitch == 0 && takeAnyOf(rest_, {U"- ", U"| ", U", "})) {
                rest_ = trimmedStart(rest_);
            }
            if (const auto error = takeCell(gap)) {
                return *error;
            }
            if (row_.bytes.size() > request.maxBytes) {
                return request.tooLong();
            }
        }
        return row_;
    }

private:
    bool takesTextColumn(std::size_t gap) {
        constexpr std::size_t sureBytes = 4;  // fewer match by chance too often
        constexpr std::size_t sureGap = 3;
        std::string_view bytes = row_.bytes;
        if (!format_.mayHaveText || gap == 0 || bytes.empty() || bytes.size() > maxDumpLineBytes ||
            rest_.size() > 2 * bytes.size() + sureBytes) {
            return false;
        }
        // od fills its last word with zeros that the text does not show.
        const bool fenced = rest_.starts_with(U'>');
        bool matches = isTextColumn(rest_, bytes, row_.wordBytes == 1);
        for (std::size_t spare = 1; !matches && fenced && spare < row_.wordBytes && bytes.ends_with('\0');
             ++spare) {
            bytes.remove_suffix(1);
            matches = isTextColumn(rest_, bytes, false);
        }
        const bool likeCells = restIsLikeCells();
        if (!matches || (likeCells && gap < sureGap && !isExactTextColumn(rest_, bytes))) {
            return false;
        }
        row_.hasText = true;
        // Where runs of spaces were collapsed, a short last word no longer shows on which side it stood.
        row_.endsLeftAligned = row_.endsLeftAligned && gap > 1;
        row_.hasSureText =
            gap >= sureGap || (!likeCells && (bytes.size() >= sureBytes || !restIsHex())) ||
            (gap > std::max<std::size_t>(row_.cellGap, 1) && bytes.size() != bytesBeforeMiddleGap);
        return true;
    }

    bool restIsHex() const {
        return std::ranges::all_of(
            rest_, [](char32_t character) { return isHexDigit(character) || character == U' '; });
    }

    bool restIsLikeCells() const {
        for (Text rest = rest_; !rest.empty(); rest = trimmedStart(rest)) {
            const std::size_t digits = takeRun(rest, isHexDigit).size();
            if (digits == 0 || digits % 2 != 0 || digits > row_.firstCell ||
                (digits < row_.firstCell && !rest.empty())) {
                return false;
            }
        }
        return true;
    }

    /// Whether the rest of the row has the position and length of a text column, which failed to match.
    bool isWrongTextColumn(std::size_t gap) const {
        constexpr std::size_t wideGap = 4;
        if (gap < 2 || gap <= row_.cellGap || rest_.size() != row_.bytes.size() || format_.pitch != 0) {
            return false;
        }
        return !restIsLikeCells() || (gap >= wideGap && rest_.find(U' ') == Text::npos);
    }

    std::optional<ParseError> takeCell(std::size_t gap) {
        const Text start = rest_;
        const bool hex = format_.kind == Assumption::Hex;
        const bool negative = format_.kind == Assumption::Decimal && takeAnyOf(rest_, {U"-"});
        const bool prefixed = hex && takeAnyOf(rest_, {U"0x"});
        const Text digits = takeRun(rest_, isHexDigit);
        const Text cell = before(start, rest_);
        const bool joined = hex && isOneOf(characterAt(rest_, 0), U"-,") && digits.size() == 2;
        const std::size_t size = row_.bytes.size();
        if ((!rest_.empty() && rest_.front() != U' ' && !joined) ||
            (format_.pitch != 0 && gap + cell.size() != format_.pitch) || !appendCell(digits, negative)) {
            const Text word = start.substr(0, start.find(U' '));
            return ParseError{
                gap >= 2 && size > 0 && start.size() <= size + 2 ? Fault::DumpText : Fault::NotAByte, word};
        }
        rest_.remove_prefix(joined ? 1 : 0);
        if (size == 0) {
            row_.firstCell = cell.size();
            row_.wordBytes = row_.bytes.size();
            row_.isPrefixed = prefixed;
        } else if (size == row_.wordBytes) {
            row_.cellGap = gap;
        }
        row_.isUniform = row_.isUniform && !ended_ && (!hex || cell.size() <= row_.firstCell);
        ended_ = hex && cell.size() < row_.firstCell;
        // A lone cell has no neighbour to compare with, but xxd puts only one space before a full cell.
        row_.endsRightAligned =
            size == 0 ? hex && gap > 2 : ended_ && gap + cell.size() == row_.firstCell + 1;
        row_.endsLeftAligned = ended_ && gap == 1;
        return std::nullopt;
    }

    bool appendCell(Text digits, bool negative) {
        if (format_.kind == Assumption::Hex) {
            const std::size_t size = row_.bytes.size();
            appendHex(row_.bytes, digits);
            if (format_.littleEndian) {
                std::reverse(row_.bytes.begin() + static_cast<std::ptrdiff_t>(size), row_.bytes.end());
            }
            return !digits.empty() && digits.size() % 2 == 0;
        }
        const bool zeroPadded = digits.size() > 1 && digits.front() == U'0';
        const bool shaped = format_.digits != 0
                                ? digits.size() == format_.digits
                                : zeroPadded == (format_.kind == Assumption::Octal) || digits == U"0";
        unsigned radix = format_.kind == Assumption::Octal ? 8 : 10;
        radix = format_.kind == Assumption::Binary ? 2 : radix;
        const auto magnitude = shaped ? parseNumber(digits, radix) : std::nullopt;
        const auto word = magnitude ? wordOf(*magnitude, negative, format_.wordBytes) : std::nullopt;
        if (word) {
            appendWord(row_.bytes, *word, format_.wordBytes, format_.littleEndian);
        }
        return word.has_value();
    }

    Text rest_;
    const CellFormat& format_;
    DumpRow row_;
    bool ended_ = false;
};

}  // namespace

Result<DumpRow, ParseError> readDumpRow(Text text, const CellFormat& format, const ByteRequest& request) {
    return format.kind == Assumption::Characters ? readCharacterRow(text, format)
                                                 : RowReader(text, format).read(request);
}

}  // namespace crclab
