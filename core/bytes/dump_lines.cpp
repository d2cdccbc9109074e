#include "core/bytes/dump_lines.h"

#include <algorithm>

namespace crclab {
namespace {

constexpr std::size_t minBareOffsetDigits = 4;
constexpr std::size_t maxOffsetDigits = 16;
constexpr std::size_t maxDumpHeadingLines = 12;
constexpr std::size_t maxDumpHeadingLength = 2000;

std::optional<DumpLine> splitOffset(Text line) {
    Text rest = line;
    takeAnyOf(rest, {U"0x"});
    DumpLine split{.offset = takeRun(rest, isHexDigit)};
    split.label = before(line, rest);
    // gdb names the symbol: 0x601040 <frame+8>:
    if (const std::size_t closing = rest.starts_with(U" <") ? rest.find(U">:") : Text::npos;
        closing != Text::npos) {
        rest.remove_prefix(closing + 1);
    }
    split.hasColon = takeAnyOf(rest, {U":", U"h:"}) ||
                     (rest.starts_with(U" - ") && takeAnyOf(rest, {U" -"})) ||
                     (trimmedStart(rest).starts_with(U"| ") && takeAnyOf(rest, {U" |", U"  |"}));
    split.rest = rest;
    const bool ended = rest.empty() || rest.front() == U' ';
    const bool isOffset = split.offset.size() >= minBareOffsetDigits
                              ? ended || split.hasColon
                              : ended && split.hasColon && !split.offset.empty();
    return isOffset && split.offset.size() <= maxOffsetDigits ? std::optional(split) : std::nullopt;
}

/// Whether the line is a heading of column numbers: "00 01 02 … 0F", or "0 1 2 … F".
bool isRuler(Text line) {
    constexpr std::uint64_t minRulerColumns = 8;
    std::uint64_t next = 0;
    for (line = trimmedStart(line); !line.empty(); line = trimmedStart(line)) {
        const auto number =
            parseNumber(takeRun(line, [](char32_t character) { return character != U' '; }), 16);
        if (number && *number != next++) {
            return next > minRulerColumns &&
                   *number == 0x0123'4567'89AB'CDEF;  // the ruler of the text column
        }
    }
    return next >= minRulerColumns;
}

/// Whether the line is a shell or debugger prompt, or a heading or summary of a known tool.
bool isToolLine(Text line) {
    Text count = line;
    takeAnyOf(count, {U"^c"});
    takeRun(count, isDigit);
    return takeAnyOf(line, {U"(gdb)", U"(lldb)", U"$ ", U"# ", U"ps ", U"label:", U"path:", U"offset",
                            U"------"}) ||
           isAnyOf(trimmed(line), {U"$", U"#", U"^c", U"```"}) || beginsWith(count, U" packet") ||
           containsAnyOf(line, {U"$ xxd ", U"$ od ", U"$ hexdump ", U"# xxd ", U"# od ", U"# hexdump "});
}

/// Whether the line has words and no run of bytes, like tcpdump's summary of a packet.
bool isProse(Text line) {
    constexpr std::size_t minByteRun = 2;
    const bool worded =
        std::ranges::any_of(line, [](char32_t c) { return isWordLetter(c) && !isHexDigit(c) && c != U'x'; });
    // tcpdump's summary starts with the time, and may show the bytes of a flag or an address.
    const bool timed =
        runOf(line, isDigit) == 2 && characterAt(line, 2) == U':' && line.find(U" > ") != Text::npos;
    std::size_t run = 0;
    for (line = trimmedStart(line); !line.empty() && run < minByteRun; line = trimmedStart(line)) {
        const Text word = takeRun(line, [](char32_t character) { return character != U' '; });
        run = word.size() % 2 == 0 && std::ranges::all_of(word, isHexDigit) ? run + 1 : 0;
    }
    return worded && (run < minByteRun || timed);
}

/// Takes the lines up to and including the first that has an offset.
std::optional<DumpLines> takeStart(Text& text) {
    bool hasProse = false;
    for (std::size_t headings = 0; headings <= maxDumpHeadingLines; ++headings) {
        text = trimmedStart(text);
        const Text line = takeLine(text);
        if (const auto split = splitOffset(line); split && split->hasData()) {
            // If the dump starts at offset zero, the prose above it cannot hold any of its data.
            return !hasProse || split->isAtZero() ? std::optional(DumpLines{{*split}, headings > 0})
                                                  : std::nullopt;
        }
        if (line.size() > maxDumpHeadingLength) {
            return std::nullopt;
        }
        if (!isToolLine(line) && !isRuler(line)) {
            hasProse = true;
            if (!isProse(line)) {
                return std::nullopt;
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<DumpLines> splitDump(Text text, std::size_t maxLines) {
    auto dump = takeStart(text);
    Text star;
    while (dump && !dump->stray && dump->lines.size() < maxLines && !(text = trimmedStart(text)).empty()) {
        const Text line = takeLine(text);
        if (trimmedEnd(line) == U"*") {
            star = line;
        } else if (auto split = splitOffset(line)) {
            split->followsStar = !star.empty();
            star = {};
            dump->lines.push_back(*split);
        } else if (line.size() > maxDumpHeadingLength || !isToolLine(line)) {
            Text rest = text.substr(0, maxDumpHeadingLength * maxDumpHeadingLines);
            const auto another =
                line.size() <= maxDumpHeadingLength && isProse(line) ? takeStart(rest) : std::nullopt;
            const bool several = another && another->lines.front().isAtZero();
            dump->stray = {several ? Fault::SeveralDumps : Fault::DumpOffset,
                           line.substr(0, line.find(U' '))};
        }
    }
    if (dump && !dump->stray && !star.empty()) {
        dump->stray = {Fault::CutShort, star};
    }
    return dump;
}

}  // namespace crclab
