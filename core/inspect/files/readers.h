#pragma once

#include "core/inspect/files/checker.h"
#include "core/inspect/files/inspect.h"

namespace crclab {

/// One reader for each format, which formatOf() has recognised. Each returns why it stopped early, if it did.

using Stopped = std::optional<ReadingStop>;
/// Receives each item, and sets its number.
using ItemSink = std::function<void(FileItem& item)>;

Stopped readPng(ItemChecker& checker, const ItemSink& take);
Stopped readGzip(ItemChecker& checker, const ItemSink& take);
Stopped readZip(ItemChecker& checker, const ItemSink& take);
Stopped readCapture(FileFormat format, ItemChecker& checker, const ItemSink& take);

/// One packet of a capture.
struct Packet {
    ByteRange bytes;
    std::uint64_t sentLength = 0;  ///< before any snapshot length cut it
    std::uint32_t linkType = 0;
    std::size_t interface = 0;     ///< counted through the whole file
    std::optional<bool> hasFcs{};  ///< if the file says
};

/// Receives each packet, and returns false to stop reading.
using PacketSink = std::function<bool(const Packet& packet)>;

Stopped readPcap(FileCursor& cursor, const PacketSink& take);
Stopped readPcapng(FileCursor& cursor, const PacketSink& take);

/// A packet as an item that is not yet checked.
struct LinkFrame {
    FileItem item;
    std::optional<bool> hasFcs{};  ///< if the file or the link's header says
    bool hasNoFcsRoom = false;     ///< the frame's own length field leaves no room for an FCS
};

LinkFrame frameOf(const Packet& packet, FileCursor& cursor);
/// The length of an 802.11 header, from the frame's first two bytes.
std::size_t wifiHeaderLength(std::string_view frame);

}  // namespace crclab
