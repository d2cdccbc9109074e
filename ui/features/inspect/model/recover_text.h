#pragma once

#include "core/inspect/recover/recover.h"
#include "core/notation/bit_order.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/notes.h"

namespace crclab {

/// One recovered CRC or checksum as text, shared by the window and the terminal.
struct FindingText {
    QString title;
    QString choice;       ///< the label that distinguishes this finding in a list
    QStringList summary;  ///< what was found, which frames do not fit, and how certain it is
    QStringList caveats;  ///< what the frames leave open, and what would settle it
    std::vector<std::size_t> outliers;
    bool isStrong = false;
    std::optional<std::size_t> crc{};  ///< index into Recovered::crcs; unset for a checksum
};

std::size_t firstFittingFrame(const Finding& finding);
bool isPrintableAscii(std::string_view bytes);

/// CRCs and checksums together, the likeliest first.
std::vector<FindingText> describe(const Recovered& recovered);
QString whyNothingFits(const Recovered& recovered, Medium medium);

/// How a finding was derived, step by step, with its caveats.
Notes stepsTo(const FindingText& finding, const Recovered& recovered, BitOrder order);

}  // namespace crclab
