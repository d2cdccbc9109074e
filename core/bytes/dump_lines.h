#pragma once

#include <optional>
#include <vector>

#include "core/text/text.h"

namespace crclab {

/// A line of a dump, split after its offset.
struct DumpLine {
    Text offset;   ///< its digits
    Text label{};  ///< the same with any 0x
    Text rest{};   ///< with the gap that follows the offset or its colon
    bool hasColon = false;
    bool followsStar = false;  ///< "*" stands for lines like the one before

    bool isPrefixed() const { return label.size() > offset.size(); }
    bool hasData() const { return !trimmed(rest).empty(); }
    std::size_t gap() const { return runOf(rest, isSpace); }
};

struct DumpLines {
    std::vector<DumpLine> lines;  ///< the first has data
    bool hasHeading = false;
    std::optional<Flaw> stray{};  ///< a line after them that has no offset
};

/// Passes over the headings and prompts that tools print around a dump. Nothing if no line with an offset
/// comes after them. It stops at `mostLines`.
std::optional<DumpLines> splitDump(Text text, std::size_t mostLines);

}  // namespace crclab
