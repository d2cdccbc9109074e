#pragma once

#include <optional>
#include <vector>

#include "core/text/length_note.h"

namespace crclab {

/// A text without the times, tags, words and count that a log writes before its bytes.
struct LoggedText {
    Text data;
    std::optional<LengthNote> count{};
    bool countMayBeData = false;  ///< the count is written as a first byte could be: "[02]", "bytes=10"
};

LoggedText splitLogPrefix(Text text);

/// The log prefixes of the later lines, where they have the same words as the first line's prefix.
std::vector<Text> repeatedPrefixes(Text text);

/// The times, dates or counters that start lines and could also be bytes: "12:00:01 01 03", "000012-01 03".
/// Empty if the data uses the same separators.
std::vector<Text> ambiguousTimestamps(Text text);

}  // namespace crclab
