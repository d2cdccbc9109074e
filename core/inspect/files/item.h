#pragma once

#include <optional>
#include <string>

#include "core/inspect/files/source.h"

namespace crclab {

/// The CRC model that every supported format uses.
inline constexpr const char* fileCrcName = "CRC-32/ISO-HDLC";
inline constexpr std::size_t crcBytes = 4;
inline constexpr std::size_t maxItemNameBytes = 200;

enum class ItemKind : std::uint8_t { Ethernet, WiFi, OtherFrame, PngChunk, GzipMember, ZipEntry };
enum class ItemStatus : std::uint8_t { Good, Bad, Absent };

/// Why no CRC could be computed.
enum class UncheckedReason : std::uint8_t {
    None,
    FcsStripped,
    CutBySnapshot,
    TooShort,  ///< too short to hold an FCS
    OtherLink,
    Encrypted,
    OtherMethod,  ///< an unsupported compression method
    BrokenData,   ///< the data does not inflate; the only reason that makes an item bad
};

struct BitPosition {
    std::uint64_t byte = 0;  ///< in the file
    unsigned bit = 0;        ///< 0 is the lowest

    auto operator<=>(const BitPosition&) const = default;
};

/// A frame, chunk, member or entry. Offsets count from the start of the file.
struct FileItem {
    std::uint64_t number = 0;  ///< from 1
    ItemKind kind = ItemKind::Ethernet;
    ItemStatus status = ItemStatus::Absent;
    UncheckedReason reason = UncheckedReason::None;
    bool isDeflated = false;  ///< the CRC is that of what `covered` inflates to
    std::uint8_t gapAt = 0;   ///< offset in `covered` of padding that a capture added and the CRC skips
    std::uint8_t gapLength = 0;
    std::uint32_t stored = 0;
    std::uint32_t computed = 0;
    ByteRange bytes{};
    ByteRange covered{};
    std::uint64_t crcOffset = 0;
    std::uint64_t dataLength = 0;             ///< bytes that the CRC was computed over
    std::optional<BitPosition> correction{};  ///< the one bit whose flip makes the CRC right
    std::string name{};                       ///< as the file has it, in any encoding

    bool isChecked() const { return reason == UncheckedReason::None; }
    bool isFrame() const { return kind <= ItemKind::OtherFrame; }
    ByteOrder crcOrder() const { return kind == ItemKind::PngChunk ? ByteOrder::Big : ByteOrder::Little; }
};

}  // namespace crclab
