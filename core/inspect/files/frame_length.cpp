#include "core/inspect/files/frame_length.h"

#include <algorithm>
#include <array>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

using StatedLength = std::optional<std::size_t>;

enum EtherType : std::size_t {
    MaxLengthField = 1500,  // up to here, the field is a length in place of a type
    Ipv4 = 0x0800,
    Arp = 0x0806,
    ReverseArp = 0x8035,
    Ipv6 = 0x86DD,
    SlowProtocols = 0x8809,
    Mpls = 0x8847,
    EtherCat = 0x88A4,
    Lldp = 0x88CC,
};

/// A protocol whose packet has a 16-bit length at `at`, which leaves out `uncounted` bytes.
struct LengthField {
    std::size_t type;
    std::size_t at;
    std::size_t uncounted;
};

constexpr auto lengthFields = std::to_array<LengthField>({
    {Ipv4, 2, 0},
    {Ipv6, 4, 40},
    {0x8137, 2, 0},  // IPX
    {0x8863, 4, 6},  // PPPoE discovery
    {0x8864, 4, 6},  // PPPoE session
    {0x888E, 2, 4},  // EAPOL
    {0x88B8, 2, 0},  // GOOSE
    {0x88BA, 2, 0},  // sampled values
    {0x88F7, 2, 0},  // PTP
});

std::size_t wordIn(std::string_view bytes, std::size_t at, ByteOrder order = ByteOrder::Big) {
    return static_cast<std::size_t>(numberIn(bytes, at, 2, order));
}

std::size_t byteIn(std::string_view bytes, std::size_t at) {
    return static_cast<std::size_t>(numberIn(bytes, at, 1));
}

/// LLDP is a list of fields with 7 bits of type and 9 of length. Its end mark, two zeros, may be left out.
StatedLength lldpLength(std::string_view packet) {
    constexpr std::size_t lengthMask = 0x1FF;
    std::size_t at = 0;
    for (std::size_t header = 1; header != 0 && at < packet.size(); at += 2 + (header & lengthMask)) {
        header = wordIn(packet, at);
    }
    return at <= packet.size() ? StatedLength(at) : std::nullopt;
}

StatedLength packetLength(std::size_t type, std::string_view packet) {
    constexpr std::size_t arpFixedBytes = 8;
    constexpr std::size_t lacpBytes = 110;
    constexpr std::size_t etherCatLengthMask = 0x7FF;
    if (type <= MaxLengthField) {
        return type;
    }
    // A host that leaves the segmenting to its network card writes no length in a large packet.
    if (type == Ipv4 && wordIn(packet, 2) == 0 && packet.size() > MaxLengthField + crcBytes) {
        return packet.size();
    }
    if (const auto field = std::ranges::find(lengthFields, type, &LengthField::type);
        field != lengthFields.end()) {
        return wordIn(packet, field->at) + field->uncounted;
    }
    switch (type) {
    case Arp:
    case ReverseArp:
        return arpFixedBytes + 2 * (byteIn(packet, 4) + byteIn(packet, 5));
    case SlowProtocols:
        return byteIn(packet, 0) == 1 || byteIn(packet, 0) == 2 ? StatedLength(lacpBytes) : std::nullopt;
    case EtherCat:
        return 2 + (wordIn(packet, 0, ByteOrder::Little) & etherCatLengthMask);
    case Lldp:
        return lldpLength(packet);
    default:
        return std::nullopt;
    }
}

/// The end of the packet whose type is at `typeAt`.
StatedLength packetEnd(std::string_view frame, std::size_t typeAt) {
    std::size_t type = wordIn(frame, typeAt);
    std::size_t at = typeAt + 2;
    if (type == Mpls) {
        // The last label has a flag. What follows is known only by its IP version.
        for (bool isLast = false; !isLast && at < frame.size(); at += 4) {
            isLast = (byteIn(frame, at + 2) & 1) != 0;
        }
        if (const std::size_t version = byteIn(frame, at) >> 4; version == 4 || version == 6) {
            type = version == 4 ? Ipv4 : Ipv6;
        }
    }
    const StatedLength length = at <= frame.size() ? packetLength(type, frame.substr(at)) : std::nullopt;
    return length ? StatedLength(at + *length) : std::nullopt;
}

FcsRoom ethernetRoom(std::string_view frame, FcsRoom unknown) {
    constexpr std::size_t addressesBytes = 12;
    constexpr std::size_t paddedBytes = 60;
    constexpr std::size_t maxTrailerBytes = 20;  // more is likelier to come from a damaged length
    std::size_t tagBytes = 0;
    while (isVlanTag(wordIn(frame, addressesBytes + tagBytes))) {
        tagBytes += 4;
    }
    const StatedLength end = packetEnd(frame, addressesBytes + tagBytes);
    const bool isStated = end && *end <= frame.size();
    const std::size_t spare = isStated ? frame.size() - *end : frame.size();
    // A tag may have been added after the frame was padded.
    const auto isPaddedLength = [tagBytes](std::size_t length) {
        return length >= paddedBytes && length <= paddedBytes + tagBytes && length % 4 == 0;
    };
    if (spare < crcBytes || (unknown == FcsRoom::Zeros && isPaddedLength(frame.size()))) {
        return FcsRoom::None;
    }
    if (frame.size() != paddedBytes && isStated &&
        (spare == crcBytes || isPaddedLength(frame.size() - crcBytes))) {
        return unknown == FcsRoom::Zeros ? unknown : FcsRoom::Exact;
    }
    // A short frame that ends before its packet does was cut off on the wire.
    if (frame.size() == paddedBytes || (frame.size() < paddedBytes + crcBytes && (isStated || !end))) {
        return FcsRoom::Short;
    }
    return spare <= maxTrailerBytes && isStated ? FcsRoom::Trailer : unknown;
}

FcsRoom wifiRoom(std::string_view frame, std::size_t gapLength, FcsRoom unknown) {
    using namespace std::string_view_literals;
    constexpr std::string_view snapHeader = "\xAA\xAA\x03\0\0\0"sv;
    constexpr auto withoutBody =
        "\xA4\xB4\xC4\xD4\xE4\x48\xC8"sv;  // PS-Poll, RTS, CTS, ACK, CF-End, null data
    const std::size_t body = std::min(wifiHeaderLength(frame) + gapLength, frame.size());
    StatedLength end;
    if (withoutBody.find(frame.front()) != std::string_view::npos) {
        end = wifiHeaderLength(frame) + gapLength;
    } else if (frame.substr(body).starts_with(snapHeader)) {
        end = packetEnd(frame, body + snapHeader.size());
    }
    if (end == frame.size()) {
        return FcsRoom::None;
    }
    return end == frame.size() - crcBytes && unknown != FcsRoom::Zeros ? FcsRoom::Exact : unknown;
}

}  // namespace

bool isVlanTag(std::uint64_t type) {
    return type == 0x8100 || type == 0x88A8 || type == 0x9100;
}

FcsRoom fcsRoomOf(std::string_view frame, const FileItem& item) {
    const FcsRoom unknown =
        numberIn(frame, frame.size() - crcBytes, crcBytes) == 0 ? FcsRoom::Zeros : FcsRoom::Unknown;
    return item.kind == ItemKind::WiFi ? wifiRoom(frame, item.gapLength, unknown)
                                       : ethernetRoom(frame, unknown);
}

}  // namespace crclab
