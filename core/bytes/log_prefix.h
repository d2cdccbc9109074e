#pragma once

#include <optional>
#include <vector>

#include "core/text/length_note.h"

namespace crclab {

/// A text without the times, tags, words and count that a log writes before its bytes.
struct LoggedText {
    Text data;
    std::optional<LengthNote> count{};
};

LoggedText splitLogPrefix(Text text);

/// The prefixes of the later lines, where they have the same words as that of the first.
std::vector<Text> repeatedPrefixes(Text text);

/// The times, dates or counters that start lines and could also be bytes: "12:00:01 01 03", "000012-01 03".
/// There are none if the bytes have the same signs between them.
std::vector<Text> doubtfulStamps(Text text);

}  // namespace crclab
