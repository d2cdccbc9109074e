#pragma once

#include <zlib.h>

#include <string>
#include <vector>

#include "tests/support/crc_by_hand.h"

/// Frames and capture files, laid out by their specifications, with zlib's CRC.
namespace crclab::reference {

inline constexpr int ethernetLink = 1;
inline constexpr int radiotapLink = 127;

inline std::string withFcs(const std::string& frame) {
    return frame + bytesOf(crc32_z(0, reinterpret_cast<const Bytef*>(frame.data()), frame.size()), 4);
}

/// An Ethernet frame without an FCS, with the EtherType for local experiments (0x88B5).
inline std::string ethernetFrame(Random& random, std::size_t dataLength) {
    return '\2' + random.bytes(5) + '\2' + random.bytes(5) + "\x88\xB5" + random.bytes(dataLength);
}

/// A data frame behind a radiotap header that has a time and the flag "ends in an FCS".
inline std::string wifiFrame(Random& random, std::size_t dataLength) {
    const std::string radiotap = bytesOf(0, 2) + bytesOf(17, 2) + bytesOf(3, 4) + random.bytes(8) + '\x10';
    return radiotap + withFcs(bytesOf(8, 4) + random.bytes(18) + bytesOf(0, 2) + random.bytes(dataLength));
}

struct PcapStyle {
    bool bigEndian = false;
    bool hasNanoseconds = false;
    std::size_t snapshotLength = 65535;
};

inline std::string pcapOf(const std::vector<std::string>& frames, int link, PcapStyle style = {}) {
    const auto word = [&style](std::uint64_t number) { return bytesOf(number, 4, style.bigEndian); };
    std::string file = word(style.hasNanoseconds ? 0xA1B23C4D : 0xA1B2C3D4) + bytesOf(2, 2, style.bigEndian) +
                       bytesOf(4, 2, style.bigEndian) + word(0) + word(0) + word(style.snapshotLength) +
                       word(static_cast<std::uint64_t>(link));
    for (const std::string& frame : frames) {
        const std::string kept = frame.substr(0, style.snapshotLength);
        file += word(1) + word(2) + word(kept.size()) + word(frame.size()) + kept;
    }
    return file;
}

}  // namespace crclab::reference
