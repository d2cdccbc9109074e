#include <algorithm>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

enum LinkType : std::uint32_t {
    EthernetLink = 1,
    WiFiLink = 105,
    PrismLink = 119,
    RadiotapLink = 127,
    AvsLink = 163,
    PpiLink = 192,
    MPacketLink = 274
};

constexpr std::size_t ethernetHeaderBytes = 14;
constexpr std::size_t minWifiHeaderBytes = 10;

/// Leaves a header at the frame's start out of what the CRC covers.
void skipHeader(FileItem& item, std::uint64_t length) {
    length = std::min(length, item.bytes.length);
    item.covered = {item.bytes.offset + length, item.bytes.length - length};
}

/// The offset of the flags in a radiotap header, if it has them.
std::optional<std::size_t> radiotapFlagsAt(std::string_view header) {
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
    return (present & hasFlags) != 0 && at < header.size() ? std::optional(at) : std::nullopt;
}

void readRadiotapHeader(FileCursor& cursor, LinkFrame& frame) {
    constexpr std::uint64_t endsInFcs = 0x10;
    constexpr std::uint64_t isPadded = 0x20;
    constexpr unsigned badFcsBit = 6;
    FileItem& item = frame.item;
    const std::uint64_t start = item.bytes.offset;
    skipHeader(item, cursor.number(start + 2, 2));
    const auto flagsAt = radiotapFlagsAt(cursor.view({start, item.covered.offset - start}));
    if (!flagsAt) {
        return;
    }
    const std::uint64_t flags = cursor.number(start + *flagsAt, 1);
    frame.hasFcs = (flags & endsInFcs) != 0;
    if ((flags >> badFcsBit & 1) != 0) {
        item.errorFlag = {start + *flagsAt, badFcsBit};
    }
    const std::size_t header = wifiHeaderLength(cursor.view({item.covered.offset, 2}));
    if (const std::size_t gap = header % 4;
        (flags & isPadded) != 0 && item.covered.length >= header + gap + crcBytes) {
        item.gapAt = static_cast<std::uint8_t>(header);
        item.gapLength = static_cast<std::uint8_t>(gap);
    }
}

/// Reads a PPI header, and returns the link type of the frame after it.
std::uint64_t readPpiHeader(FileCursor& cursor, LinkFrame& frame) {
    /// In a field of this type, the lowest bit at `flagsAt` says that there is an FCS.
    struct FcsField {
        std::uint64_t type;
        std::uint64_t flagsAt;
        BitPosition error;
    };
    constexpr FcsField wifiField{2, 8, {8, 2}};
    constexpr FcsField ethernetField{9, 0, {4, 0}};
    constexpr std::uint64_t fixedBytes = 8;
    FileItem& item = frame.item;
    const std::uint64_t start = item.bytes.offset;
    skipHeader(item, cursor.number(start + 2, 2));
    const std::uint64_t link = cursor.number(start + 4, 4);
    const FcsField& wanted = link == EthernetLink ? ethernetField : wifiField;
    const std::uint64_t alignment = (cursor.number(start + 1, 1) & 1) != 0 ? 4 : 1;
    for (std::uint64_t at = start + fixedBytes; at + 4 <= item.covered.offset;) {
        const ByteRange field{at + 4, cursor.number(at + 2, 2)};
        if (cursor.number(at, 2) == wanted.type && field.length > wanted.error.byte &&
            field.end() <= item.covered.offset) {
            // Some writers leave every flag clear, so a clear one does not prove that there is no FCS.
            if ((cursor.number(field.offset + wanted.flagsAt, 1) & 1) != 0) {
                frame.hasFcs = true;
            }
            if ((cursor.number(field.offset + wanted.error.byte, 1) >> wanted.error.bit & 1) != 0) {
                item.errorFlag = {field.offset + wanted.error.byte, wanted.error.bit};
            }
        }
        at = field.offset + (field.length + alignment - 1) / alignment * alignment;
    }
    return link;
}

/// Both headers start with a code and their own length. A Prism link may have an AVS header, or none.
void readPrismOrAvsHeader(FileCursor& cursor, LinkFrame& frame, bool isAvsLink) {
    constexpr std::uint64_t avsCode = 0x8021100;  // before four bits of version
    FileItem& item = frame.item;
    for (const ByteOrder order : {ByteOrder::Big, ByteOrder::Little}) {
        const std::uint64_t code = cursor.number(item.bytes.offset, 4, order);
        if (isAvsLink || code >> 4 == avsCode || code == 0x41 || code == 0x44) {
            skipHeader(item, cursor.number(item.bytes.offset + 4, 4, order));
            break;
        }
    }
    // These drivers write ones in place of an FCS that the hardware does not give them.
    if (item.covered.length >= crcBytes &&
        cursor.view({item.bytes.end() - crcBytes, crcBytes}) == "\xFF\xFF\xFF\xFF") {
        frame.hasFcs = false;
        item.covered.length -= crcBytes;
    }
}

/// Reads what precedes the frame, and returns the frame's own link type.
std::uint64_t readLinkHeader(std::uint32_t linkType, FileCursor& cursor, LinkFrame& frame) {
    switch (linkType) {
    case RadiotapLink:
        readRadiotapHeader(cursor, frame);
        return WiFiLink;
    case PrismLink:
    case AvsLink:
        readPrismOrAvsHeader(cursor, frame, linkType == AvsLink);
        return WiFiLink;
    case PpiLink:
        return readPpiHeader(cursor, frame);
    case MPacketLink:
        frame.hasFcs = true;
        frame.delimiter = delimiterOf(cursor.view(frame.item.bytes));
        if (frame.delimiter) {
            skipHeader(frame.item, frame.delimiter->end);
            frame.item.continuesFrame = frame.delimiter->kind == MPacketDelimiter::Kind::Continuation;
        }
        return EthernetLink;
    default:
        return linkType;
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
    LinkFrame frame{{.bytes = packet.bytes, .covered = packet.bytes, .errorFlag = packet.errorFlag},
                    packet.hasFcs};
    FileItem& item = frame.item;
    const std::uint64_t link = readLinkHeader(packet.linkType, cursor, frame);
    item.kind = link == EthernetLink ? ItemKind::Ethernet : ItemKind::WiFi;
    if (link != EthernetLink && link != WiFiLink) {
        item.kind = ItemKind::OtherFrame;
        item.reason = UncheckedReason::OtherLink;
        item.covered = item.bytes;
    } else if (packet.bytes.length < packet.sentLength) {
        item.reason = UncheckedReason::CutBySnapshot;
    } else if (packet.linkType == MPacketLink && !frame.delimiter) {
        item.reason = UncheckedReason::NoDelimiter;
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
