#pragma once

#include <compare>
#include <cstdint>
#include <map>

#include "core/algebra/bits.h"
#include "core/inspect/recover/framing.h"

namespace crclab {

/// Where an unwrapped frame has its check value, and what that covers.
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
    auto operator<=>(const FrameLayout&) const = default;
};

/// Tells new frames from repeats, and from XORs of earlier ones: a CRC that fits those fits these too.
class FrameBasis {
public:
    /// Returns whether the frame is new.
    bool add(std::string_view frame);

private:
    std::map<std::size_t, std::map<std::size_t, Bits>> vectors_;  // by the frame's length, then the first 1
};

/// The frames in one framing, with what is known of them before any check value is tried.
struct FrameSet {
    FrameSet(const Frames& wrapped, Framing wrapping);

    bool areLong() const;
    /// The longest header that is tried.
    std::size_t maxSkip() const;
    std::size_t maxOutliers() const { return maxOutliersAmong(distinct.size()); }

    Framing framing;
    Frames frames;                       ///< unwrapped
    std::vector<std::size_t> distinct;   ///< frame indices without repeats, the shortest frame first
    std::vector<std::size_t> firstCopy;  ///< for each frame, the index of the first that equals it
};

}  // namespace crclab
