#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/result.h"

namespace crclab {

inline constexpr std::size_t mostFrames = 10'000;
inline constexpr std::size_t longestFrame = 4096;

/// Each is its bytes, with the check value last.
using Frames = std::vector<std::string>;

/// False for an empty line, and one that starts with # or //.
bool holdsFrame(std::string_view line);
/// One frame a line, in any spelling of bytes.
Result<Frames> readFrames(std::string_view typed);

/// Where a frame has its check value, and what that covers.
struct FrameShape {
    std::size_t width = 8;  ///< 1 to 64; a narrower value stands in the low bits of its bytes
    bool isLittleEndian = false;
    std::size_t skip = 0;  ///< the leading bytes that are not covered

    std::size_t checkBytes() const { return (width + 7) / 8; }
    /// Whether the frame has a byte of data.
    bool fits(std::string_view frame) const { return frame.size() > skip + checkBytes(); }
    std::string_view dataOf(std::string_view frame) const {
        return frame.substr(skip, frame.size() - skip - checkBytes());
    }
    std::uint64_t valueOf(std::string_view frame) const;
    bool operator==(const FrameShape&) const = default;
};

/// The frames, with what is known of them before any check value is tried.
struct FrameSet {
    explicit FrameSet(const Frames& all);

    /// The bits of check value in the frames that are not among `outliers` and that tell something new.
    double checkBits(std::size_t width, const std::vector<std::size_t>& outliers) const;
    std::size_t mostOutliers() const;
    /// The bits that it takes to name these frames.
    double costOfOutliers(std::size_t count) const;

    const Frames& frames;
    std::vector<std::size_t> different;  ///< without repeats, the shortest first
    /// False for a frame that is a repeat, or the XOR of three or more others: any CRC that fits those fits
    /// it too.
    std::vector<bool> isNew;
    std::size_t longestSkip = 0;  ///< that is tried
};

/// The bits that it takes to name a header, or a width that is not given.
double costOfSkip(std::size_t skip);
double costOfWidth(std::size_t width);

}  // namespace crclab
