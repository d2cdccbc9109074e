#pragma once

#include "core/inspect/files/item.h"

namespace crclab {

/// What a frame's own headers say about its last four bytes.
enum class FcsRoom {
    None,     ///< they belong to the packet, or to its padding
    Short,    ///< the frame is shorter than any that Ethernet sends with an FCS
    Trailer,  ///< they end a few bytes after the packet, which are more than an FCS
    Unknown,
    Zeros,  ///< as Unknown, but they look like padding
    Exact,  ///< the packet and its padding leave exactly four bytes
};

/// Whether a value in the place of the EtherType starts a VLAN tag of four bytes.
bool isVlanTag(std::uint64_t type);

/// `frame` is all that was captured of an Ethernet or a Wi-Fi frame, which is at least an FCS long.
FcsRoom fcsRoomOf(std::string_view frame, const FileItem& item);

}  // namespace crclab
