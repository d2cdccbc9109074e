#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

enum LinkType : std::uint32_t { EthernetLink = 1, WiFiLink = 105, RadiotapLink = 127, PpiLink = 192 };

constexpr std::size_t ethernetHeaderBytes = 14;
constexpr std::size_t minWifiHeaderBytes = 10;

/// Whether the frame ends exactly where its IP or ARP packet, or the padding after that, does.
bool lacksFcsRoom(std::string_view start, std::uint64_t length) {
    constexpr std::uint64_t vlanTag = 0x8100;
    constexpr std::uint64_t ipv4 = 0x0800;
    constexpr std::uint64_t ipv6 = 0x86DD;
    constexpr std::uint64_t arp = 0x0806;
    constexpr std::uint64_t ipv6HeaderBytes = 40;
    constexpr std::uint64_t arpBytes = 28;
    constexpr std::uint64_t paddedLength = 60;
    const auto word = [start](std::size_t at) { return numberIn(start, at, 2, ByteOrder::Big); };
    const std::size_t header = ethernetHeaderBytes + (word(ethernetHeaderBytes - 2) == vlanTag ? 4 : 0);
    const std::uint64_t type = word(header - 2);
    std::uint64_t end = header + arpBytes;
    if (type == ipv4 || type == ipv6) {
        end = header + (type == ipv4 ? word(header + 2) : ipv6HeaderBytes + word(header + 4));
    } else if (type != arp) {
        return false;
    }
    return length == end || (length == paddedLength && end + crcBytes < length);
}

/// The flags of a radiotap header, if it has them.
std::optional<std::uint64_t> radiotapFlags(std::string_view header) {
    constexpr std::size_t presentAt = 4;
    constexpr std::uint64_t hasTime = 0x01;
    constexpr std::uint64_t hasFlags = 0x02;
    constexpr std::uint64_t hasMoreWords = 0x80000000;
    constexpr std::size_t timeBytes = 8;
    const std::uint64_t present = numberIn(header, presentAt, 4);
    std::size_t at = presentAt;
    while ((numberIn(header, at, 4) & hasMoreWords) != 0) {
        at += 4;
    }
    at += 4;
    // Each field starts at a multiple of its size.
    if ((present & hasTime) != 0) {
        at = (at + timeBytes - 1) / timeBytes * timeBytes + timeBytes;
    }
    return (present & hasFlags) != 0 && at < header.size() ? std::optional(numberIn(header, at, 1))
                                                           : std::nullopt;
}

/// Reads a radiotap or PPI header, and sets `covered` to the 802.11 frame after it.
void readRadioHeader(const Packet& packet, FileCursor& cursor, LinkFrame& frame) {
    constexpr std::uint64_t endsInFcs = 0x10;
    constexpr std::uint64_t isPadded = 0x20;
    FileItem& item = frame.item;
    const std::uint64_t length = std::min(cursor.number(packet.bytes.offset + 2, 2), packet.bytes.length);
    item.covered = {packet.bytes.offset + length, packet.bytes.length - length};
    const auto flags = packet.linkType == RadiotapLink
                           ? radiotapFlags(cursor.view({packet.bytes.offset, length}))
                           : std::nullopt;
    if (!flags) {
        return;
    }
    frame.hasFcs = (*flags & endsInFcs) != 0;
    const std::size_t header = wifiHeaderLength(cursor.view({item.covered.offset, 2}));
    if (const std::size_t gap = header % 4;
        (*flags & isPadded) != 0 && item.covered.length >= header + gap + crcBytes) {
        item.gapAt = static_cast<std::uint8_t>(header);
        item.gapLength = static_cast<std::uint8_t>(gap);
    }
}

}  // namespace

std::size_t wifiHeaderLength(std::string_view frame) {
    constexpr std::uint64_t controlType = 1;
    constexpr std::uint64_t dataType = 2;
    constexpr std::uint64_t clearToSend = 12;
    constexpr std::uint64_t acknowledgement = 13;
    constexpr std::uint64_t qosSubtypes = 8;
    constexpr std::uint64_t toAndFromDs = 0x03;
    constexpr std::uint64_t ordered = 0x80;
    constexpr std::size_t addressBytes = 6;
    constexpr std::size_t baseBytes = 24;
    const std::uint64_t type = numberIn(frame, 0, 1) >> 2 & 3;
    const std::uint64_t subtype = numberIn(frame, 0, 1) >> 4;
    const std::uint64_t flags = numberIn(frame, 1, 1);
    if (type == controlType) {
        return minWifiHeaderBytes + (subtype == clearToSend || subtype == acknowledgement ? 0 : addressBytes);
    }
    const bool hasQos = type == dataType && subtype >= qosSubtypes;
    const bool hasFourthAddress = type == dataType && (flags & toAndFromDs) == toAndFromDs;
    const bool hasHtControl = (flags & ordered) != 0 && (hasQos || type != dataType);
    return baseBytes + (hasFourthAddress ? addressBytes : 0) + (hasQos ? 2 : 0) + (hasHtControl ? 4 : 0);
}

LinkFrame frameOf(const Packet& packet, FileCursor& cursor) {
    LinkFrame frame{{.kind = ItemKind::WiFi, .bytes = packet.bytes, .covered = packet.bytes}, packet.hasFcs};
    FileItem& item = frame.item;
    if (packet.linkType == EthernetLink) {
        item.kind = ItemKind::Ethernet;
        frame.hasNoFcsRoom = lacksFcsRoom(cursor.view(packet.bytes), packet.bytes.length);
    } else if (packet.linkType == RadiotapLink ||
               (packet.linkType == PpiLink && cursor.number(packet.bytes.offset + 4, 4) == WiFiLink)) {
        readRadioHeader(packet, cursor, frame);
    } else if (packet.linkType != WiFiLink) {
        item.kind = ItemKind::OtherFrame;
        item.reason = UncheckedReason::OtherLink;
        return frame;
    }
    if (packet.bytes.length < packet.sentLength) {
        item.reason = UncheckedReason::CutBySnapshot;
    } else if (frame.hasFcs == false) {
        item.reason = UncheckedReason::FcsStripped;
    } else if (item.covered.length <
               crcBytes + (item.kind == ItemKind::Ethernet ? ethernetHeaderBytes : minWifiHeaderBytes)) {
        item.reason = UncheckedReason::TooShort;
    } else {
        item.covered.length -= crcBytes;
        item.crcOffset = item.covered.end();
    }
    return frame;
}

}  // namespace crclab
