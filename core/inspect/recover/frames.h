#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/result.h"

namespace crclab {

inline constexpr std::size_t maxFrames = 10'000;
inline constexpr std::size_t maxFrameBytes = 4096;

/// The bytes of each frame, with the check value last.
using Frames = std::vector<std::string>;

/// False for an empty line, and one that starts with # or //.
bool holdsFrame(std::string_view line);
/// Reads one frame per line, in any notation for bytes.
Result<Frames> readFrames(std::string_view typed);

/// Where a frame has its check value, and what that covers.
struct FrameLayout {
    std::size_t width = 8;  ///< 1 to 64; a narrower value is in the low bits of its bytes
    bool isLittleEndian = false;
    std::size_t skip = 0;  ///< the leading bytes that are not covered

    std::size_t checkBytes() const { return (width + 7) / 8; }
    /// Whether the frame has a byte of data.
    bool fits(std::string_view frame) const { return frame.size() > skip + checkBytes(); }
    std::string_view dataOf(std::string_view frame) const {
        return frame.substr(skip, frame.size() - skip - checkBytes());
    }
    std::uint64_t valueOf(std::string_view frame) const;
    bool operator==(const FrameLayout&) const = default;
};

/// The frames, with what is known of them before any check value is tried.
struct FrameSet {
    explicit FrameSet(const Frames& all);

    /// The total check bits of the independent frames that are not among `outliers`.
    double checkBits(std::size_t width, const std::vector<std::size_t>& outliers) const;
    std::size_t maxOutliers() const;
    /// The bits needed to specify which `count` frames are outliers.
    double costOfOutliers(std::size_t count) const;

    const Frames& frames;
    std::vector<std::size_t> distinct;  ///< frame indices without repeats, the shortest frame first
    /// False for a repeat, or the XOR of three or more other frames: any CRC that fits those fits it too.
    std::vector<bool> isIndependent;
    std::size_t maxSkip = 0;  ///< the longest header that is tried
};

/// The bits needed to specify a header length, or a width that is not given.
double costOfSkip(std::size_t skip);
double costOfWidth(std::size_t width);

}  // namespace crclab
