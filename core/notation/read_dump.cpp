#include "core/notation/read_dump.h"

#include <algorithm>

#include "core/notation/unicode.h"

namespace crclab {
namespace {

using Text = std::u32string_view;

std::size_t hexRun(Text text) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text, isHexDigit) - text.begin());
}

std::size_t spaceRun(Text text) {
    return std::min(text.find_first_not_of(U' '), text.size());
}

struct DumpLine {
    std::size_t offset = 0;
    bool colon = false;
    Text rest;
};

/// An offset is at least four hex digits, followed by a colon, two spaces or nothing.
std::optional<DumpLine> splitOffset(Text line) {
    line.remove_prefix(line.starts_with(U"0x") ? 2 : 0);
    const std::size_t digits = hexRun(line);
    DumpLine split{0, line.substr(digits).starts_with(U": "), line.substr(digits)};
    split.rest.remove_prefix(split.colon ? 1 : 0);
    if (digits < 4 || digits > 8 ||
        (!split.colon && spaceRun(split.rest) < std::min<std::size_t>(2, split.rest.size()))) {
        return std::nullopt;
    }
    for (const char32_t digit : line.substr(0, digits)) {
        split.offset = split.offset * 16 + hexValue(digit);
    }
    return split;
}

/// Stops at the text column, which may itself look like hex: only the wider gap before it tells.
/// Returns where a group that is neither hex nor in that column starts.
std::optional<Text> appendBytes(const DumpLine& line, std::string& bytes) {
    const std::size_t before = bytes.size();
    for (Text rest = line.rest.substr(spaceRun(line.rest)); !rest.empty();) {
        const std::size_t digits = hexRun(rest);
        const std::size_t gap = spaceRun(rest.substr(digits));
        if (digits == 0 || digits % 2 != 0 || (gap == 0 && digits < rest.size())) {
            return rest.substr(0, rest.find(U' '));
        }
        for (std::size_t at = 0; at < digits; at += 2) {
            bytes += static_cast<char>(hexValue(rest[at]) * 16 + hexValue(rest[at + 1]));
        }
        rest.remove_prefix(digits + gap);
        const bool midLine = gap == 2 && !line.colon && bytes.size() - before == 8 && !rest.starts_with(U'|');
        if (gap > 1 && !midLine) {
            break;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Result<std::string>> readDump(const Scanner& scanner, std::size_t maxBytes) {
    const Text whole = scanner.rest();
    const auto failAt = [&](Fault fault, Text part, std::size_t number = 0) {
        return scanner.fail(
            fault, {scanner.position() + static_cast<std::size_t>(part.data() - whole.data()), part.size()},
            number);
    };
    std::optional<std::size_t> start;
    std::string bytes;
    std::string lastLine;
    bool repeating = false;
    for (std::size_t at = 0; at < whole.size();) {
        Text line = whole.substr(at, whole.find(U'\n', at) - at);
        at += line.size() + 1;
        line.remove_prefix(spaceRun(line));
        if (line.empty() || (start && line.starts_with(U'*'))) {  // hexdump's "the same again"
            repeating = repeating || !line.empty();
            continue;
        }
        const auto split = splitOffset(line);
        if (!start && (!split || line[0] != U'0' || split->offset % 16 != 0 ||
                       spaceRun(split->rest) == split->rest.size())) {
            return std::nullopt;
        }
        start = start.value_or(split ? split->offset : 0);
        while (split && repeating && !lastLine.empty() && *start + bytes.size() < split->offset &&
               bytes.size() <= maxBytes) {
            bytes += lastLine;
        }
        repeating = false;
        if (bytes.size() <= maxBytes && (!split || split->offset != *start + bytes.size())) {
            return failAt(Fault::DumpOffset, line.substr(0, line.find(U' ')), *start + bytes.size());
        }
        const std::size_t before = bytes.size();
        if (const auto stray = appendBytes(*split, bytes)) {
            return failAt(Fault::NotAByte, *stray);
        }
        if (bytes.size() > maxBytes) {
            return Failure{.fault = Fault::TooManyBits, .number = maxBytes * 8};
        }
        lastLine = bytes.substr(before);
    }
    if (repeating) {
        return failAt(Fault::DumpOffset, whole.substr(whole.rfind(U'*'), 1), *start + bytes.size());
    }
    return start ? std::optional<Result<std::string>>(bytes) : std::nullopt;
}

}  // namespace crclab
