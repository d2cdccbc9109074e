#include "core/inspect/recover/framing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>
#include <set>

#include "core/algebra/bits.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

using FrameViews = std::vector<std::string_view>;

/// Line ends, HDLC's flag, ETX, EOT, DLE ETX, SLIP's END, and the stop byte of IEC 60870-5 and M-Bus.
constexpr std::array<std::string_view, 9> usualEndMarks{"\r\n", "\r",       "\n",   "\x7E", "\x03",
                                                        "\x04", "\x10\x03", "\xC0", "\x16"};

bool isHexCharacter(char character) {
    return isHexDigit(static_cast<unsigned char>(character));
}

/// The longest ending that all but `exceptions` of the frames have.
std::string sharedEnding(FrameViews frames, std::size_t exceptions) {
    const std::size_t needed = frames.size() - exceptions;
    for (std::size_t length = 1;; ++length) {
        const std::string_view found = frames.front().substr(frames.front().size() + 1 - length);
        std::erase_if(frames, [length](std::string_view frame) { return frame.size() < length; });
        const auto byteOf = [length](std::string_view frame) {
            return static_cast<unsigned char>(frame[frame.size() - length]);
        };
        std::array<std::size_t, 256> votes{};
        for (const std::string_view frame : frames) {
            ++votes[byteOf(frame)];
        }
        const auto commonest = static_cast<std::size_t>(std::ranges::max_element(votes) - votes.begin());
        if (votes[commonest] < needed) {
            return std::string(found);
        }
        std::erase_if(frames, [&](std::string_view frame) { return byteOf(frame) != commonest; });
    }
}

std::set<std::string> possibleEndMarks(const FrameViews& frames) {
    // A check value may itself end in constant bytes: a 32-bit sum, low byte first, can have three.
    constexpr std::size_t maxConstantCheckBytes = 3;
    std::set<std::string> marks{""};
    const std::string ofAll = sharedEnding(frames, 0);
    const std::string ofMost = sharedEnding(frames, maxOutliersAmong(frames.size()));
    for (const std::string_view usual : usualEndMarks) {
        if (ofMost.ends_with(usual)) {
            marks.emplace(usual);
        }
    }
    if (frames.size() > 1) {
        for (std::size_t kept = 0; kept <= std::min(maxConstantCheckBytes, ofMost.size()); ++kept) {
            marks.insert(ofMost.substr(kept));
        }
        marks.insert(ofAll);
    }
    return marks;
}

bool suitsMost(const Framing& framing, const FrameViews& frames) {
    const auto misfits = std::ranges::count_if(
        frames, [&framing](std::string_view frame) { return framing.unwrap(frame).size() < 2; });
    return static_cast<std::size_t>(misfits) <= maxOutliersAmong(frames.size());
}

void addHexValueFramings(const std::string& endMark, const FrameViews& frames, std::vector<Framing>& all) {
    constexpr std::size_t maxDigits = 16;
    constexpr std::size_t maxSeparator = 8;
    for (Framing framing{Framing::HexValue, endMark, 2};
         framing.digits <= maxDigits && suitsMost(framing, frames); framing.digits += 2) {
        FrameViews data = frames;
        for (std::string_view& frame : data) {
            frame.remove_suffix(std::min(frame.size(), endMark.size() + framing.digits));
        }
        const std::string before = sharedEnding(data, maxOutliersAmong(frames.size()));
        for (std::size_t length = 0; length <= std::min(before.size(), maxSeparator); ++length) {
            const std::string separator = before.substr(before.size() - length);
            if (!std::ranges::all_of(separator, isHexCharacter) || separator.empty()) {
                all.push_back({framing.notation, endMark, framing.digits, separator});
            }
        }
    }
}

}  // namespace

std::string Framing::unwrap(std::string_view frame) const {
    constexpr std::size_t maxStartMark = 2;
    if (!frame.ends_with(endMark)) {
        return {};
    }
    frame.remove_suffix(endMark.size());
    if (notation == Binary) {
        return std::string(frame);
    }
    const auto hexRun = static_cast<std::size_t>(
        std::ranges::find_if_not(frame | std::views::reverse, isHexCharacter) - frame.rbegin());
    const std::size_t count = notation == HexValue ? digits : hexRun;
    if (count > hexRun || count % 2 != 0) {
        return {};
    }
    const std::string_view text = frame.substr(0, frame.size() - count);
    const std::string bytes = Bits::fromHex(frame.substr(text.size())).bytes();
    if (notation == HexFrame) {
        return text.size() <= maxStartMark ? bytes : std::string();
    }
    return text.ends_with(separator) ? std::string(text.substr(0, text.size() - separator.size())) + bytes
                                     : std::string();
}

Frames Framing::unwrap(const Frames& frames) const {
    Frames all;
    all.reserve(frames.size());
    for (const std::string& frame : frames) {
        all.push_back(unwrap(frame));
    }
    return all;
}

bool Framing::hasUsualEndMark() const {
    return std::ranges::count(usualEndMarks, endMark) > 0;
}

double Framing::cost() const {
    const auto ofLength = [](const std::string& text) {
        return text.empty() ? 0 : 1 + std::log2(static_cast<double>(text.size()));
    };
    return (hasUsualEndMark() ? 1 : 2 * ofLength(endMark)) + ofLength(separator);
}

std::vector<Framing> framingsOf(const Frames& frames) {
    const std::set<std::string_view> different(frames.begin(), frames.end());
    const FrameViews views(different.begin(), different.end());
    std::vector<Framing> all;
    for (const std::string& endMark : possibleEndMarks(views)) {
        for (const Framing& framing : {Framing{Framing::Binary, endMark}, {Framing::HexFrame, endMark}}) {
            if (framing == Framing{} || suitsMost(framing, views)) {
                all.push_back(framing);
            }
        }
        addHexValueFramings(endMark, views, all);
    }
    return all;
}

std::size_t maxOutliersAmong(std::size_t count) {
    constexpr std::size_t oneIn = 5;
    return count < 3 ? 0 : std::max<std::size_t>(1, count / oneIn);
}

}  // namespace crclab
