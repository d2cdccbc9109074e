#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace crclab {

/// The bytes of each frame.
using Frames = std::vector<std::string>;

/// How frames write their check value, and what surrounds it.
struct Framing {
    enum Notation {
        Binary,
        HexValue,  ///< text, followed by the check value in hex digits, as in NMEA 0183
        HexFrame,  ///< a start mark, and then data and check value in hex digits, as in Modbus ASCII
    };

    Notation notation = Binary;
    std::string endMark{};
    std::size_t digits = 0;   ///< of a HexValue
    std::string separator{};  ///< stands before a HexValue, and is not covered

    /// The data and then the check value, as bytes. Empty for a frame that is not framed like this.
    std::string unwrap(std::string_view frame) const;
    Frames unwrap(const Frames& frames) const;
    bool allowsCheckBytes(std::size_t count) const { return notation != HexValue || 2 * count == digits; }
    /// Whether common protocols have this end mark.
    bool hasUsualEndMark() const;
    /// The bits needed to specify this framing.
    double cost() const;

    bool operator==(const Framing&) const = default;
};

/// The framings that nearly all of the frames can have. The first has no end mark and is Binary.
std::vector<Framing> framingsOf(const Frames& frames);

/// How many of `count` different frames may be damaged.
std::size_t maxOutliersAmong(std::size_t count);

}  // namespace crclab
