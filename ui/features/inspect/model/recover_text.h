#pragma once

#include "core/inspect/recover/recover.h"
#include "ui/features/inspect/model/notes.h"

namespace crclab {

/// One finding in words, for the window and the terminal alike.
struct FindingText {
    QString title;
    QString choice;       ///< tells it from the others in a list
    QStringList summary;  ///< what it is, which frames do not fit, and how sure it is
    QStringList caveats;  ///< what the frames leave open, and what would settle it
    std::vector<std::size_t> outliers;
    std::optional<std::size_t> crc{};  ///< its place among the CRCs; unset for a checksum
};

/// CRCs and checksums together, the likeliest first.
std::vector<FindingText> describe(const Recovered& recovered);
QString whyNothingFits(const Frames& frames);

/// How it was found, step by step, and its caveats.
Notes stepsTo(const FindingText& finding, const Recovered& recovered, const Frames& frames, BitOrder order);

}  // namespace crclab
