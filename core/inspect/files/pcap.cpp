#include "core/inspect/files/readers.h"

namespace crclab {

Stopped readPcap(FileCursor& cursor, const PacketSink& take) {
    constexpr std::uint64_t fileHeaderBytes = 24;
    constexpr std::uint64_t linkAt = 20;
    constexpr std::size_t capturedAt = 8;
    constexpr std::size_t sentAt = 12;
    constexpr std::size_t packetTypeAt = 22;
    constexpr std::uint64_t outgoingType = 4;
    constexpr std::uint64_t maxPacketBytes = std::uint64_t{128} << 20;
    // Above the link type are the FCS length and a flag that says whether that length is valid.
    constexpr std::uint64_t linkTypeMask = 0xFFFF;
    constexpr std::uint64_t statesFcs = 0x04000000;
    constexpr int fcsWordsShift = 28;

    if (!cursor.holds({0, fileHeaderBytes})) {
        return ReadingStop{ReadingStop::Cause::Cut, 0};
    }
    const ByteOrder order = cursor.view({0, 1}) == "\xA1" ? ByteOrder::Big : ByteOrder::Little;
    // A record of the "modified" format also has an interface, a protocol and a packet type.
    const std::uint64_t recordBytes = cursor.number(0, 4, order) == 0xA1B2CD34 ? 24 : 16;
    const std::uint64_t link = cursor.number(linkAt, 4, order);
    Packet packet{.bytes = {fileHeaderBytes}, .linkType = static_cast<std::uint32_t>(link & linkTypeMask)};
    if ((link & statesFcs) != 0) {
        packet.hasFcs = 2 * (link >> fcsWordsShift) == crcBytes;
    }
    for (std::uint64_t at = fileHeaderBytes; at < cursor.size(); at = packet.bytes.end()) {
        const std::string_view record = cursor.view({at, recordBytes});
        packet.bytes = {at + recordBytes, numberIn(record, capturedAt, 4, order)};
        packet.sentLength = numberIn(record, sentAt, 4, order);
        packet.isOutgoing = numberIn(record, packetTypeAt, 1) == outgoingType;
        if (packet.bytes.length > maxPacketBytes) {
            return ReadingStop{ReadingStop::Cause::BadHeader, at};
        }
        if (record.size() < recordBytes || !cursor.holds(packet.bytes)) {
            return ReadingStop{ReadingStop::Cause::Cut, at};
        }
        if (!take(packet)) {
            break;
        }
    }
    return std::nullopt;
}

}  // namespace crclab
