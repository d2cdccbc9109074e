#pragma once

#include "core/inspect/files/checker.h"
#include "core/inspect/files/inspect.h"
#include "core/inspect/files/mpacket.h"

namespace crclab {

/// One reader for each format. Each returns why it stopped early, if it did.

using Stopped = std::optional<ReadingStop>;
/// Receives each item, and sets its number.
using ItemSink = std::function<void(FileItem& item)>;

Stopped readPng(ItemChecker& checker, std::uint64_t firstChunk, const ItemSink& take);
Stopped readGzip(ItemChecker& checker, const ItemSink& take);
/// Sets `found.prefixLength` and `found.damage` too.
Stopped readZip(ItemChecker& checker, Inspection& found, const ItemSink& take);
Stopped readCapture(FileFormat format, ItemChecker& checker, const ItemSink& take);

inline constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

struct DamagedPng {
    std::uint64_t firstChunk = 0;
    FileDamage damage;
};

/// Recognises a PNG file whose signature is damaged.
std::optional<DamagedPng> findDamagedPng(ItemChecker& checker);

inline constexpr std::uint64_t gzipTrailerBytes = 8;

struct GzipHeader {
    std::uint64_t end = 0;  ///< past the file's end if the header is cut
    std::uint64_t flags = 0;
    std::string name{};
};

/// None unless a member starts at this offset.
std::optional<GzipHeader> gzipHeaderAt(FileCursor& cursor, std::uint64_t start);

/// One packet of a capture.
struct Packet {
    ByteRange bytes;
    std::uint64_t sentLength = 0;  ///< before any snapshot length cut it
    std::uint32_t linkType = 0;
    std::size_t interface = 0;     ///< counted through the whole file
    std::optional<bool> hasFcs{};  ///< if the file says
    bool isOutgoing = false;       ///< the file says that the capturing host sent it
    std::optional<BitPosition> errorFlag{};
};

/// Receives each packet, and returns false to stop reading.
using PacketSink = std::function<bool(const Packet& packet)>;

Stopped readPcap(FileCursor& cursor, const PacketSink& take);
Stopped readPcapng(FileCursor& cursor, const PacketSink& take);

/// A packet as an item that is not yet checked.
struct LinkFrame {
    FileItem item;
    std::optional<bool> hasFcs{};  ///< if the file or the link's header says
    std::optional<MPacketDelimiter> delimiter{};
};

LinkFrame frameOf(const Packet& packet, FileCursor& cursor);
/// The length of an 802.11 header, from the frame's first two bytes.
std::size_t wifiHeaderLength(std::string_view frame);

}  // namespace crclab
