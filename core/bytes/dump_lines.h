#pragma once

#include <optional>
#include <vector>

#include "core/text/text.h"

namespace crclab {

/// A line of a dump, split after its offset.
struct DumpLine {
    Text offset;   ///< the digits only
    Text label{};  ///< the offset with any 0x prefix
    Text rest{};   ///< with the gap that follows the offset or its colon
    bool hasColon = false;
    bool followsStar = false;  ///< a "*" line stands for repeats of the line before it

    bool isPrefixed() const { return label.size() > offset.size(); }
    bool isAtZero() const { return offset.find_first_not_of(U'0') == Text::npos; }
    bool hasData() const { return !trimmed(rest).empty(); }
    std::size_t gap() const { return runOf(rest, isSpace); }
};

struct DumpLines {
    std::vector<DumpLine> lines;  ///< the first has data
    bool hasHeading = false;
    std::optional<ParseError> stray{};  ///< the error for a later line that has no offset
};

/// Splits up to `maxLines` lines of a dump, skipping the headings and prompts that tools print around it.
/// Nothing if no line with an offset follows the headings.
std::optional<DumpLines> splitDump(Text text, std::size_t maxLines);

}  // namespace crclab
