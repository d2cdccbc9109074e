#pragma once

#include <algorithm>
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
    NoDelimiter,      ///< an mPacket whose preamble does not say what follows
    MissingFragment,  ///< the CRC also covers an earlier fragment, which was not captured
    Encrypted,
    OtherMethod,  ///< an unsupported compression method
    BrokenData,   ///< the data does not inflate; the only reason that makes an item bad
};

/// What else is known about the data of an item whose CRC is wrong.
enum class DataEvidence : std::uint8_t {
    None,
    // The data is probably damaged:
    CopiesAgree,  ///< a ZIP entry has the same wrong CRC in both places
    SizeIsWrong,
    AdlerIsWrong,
    // The data is probably intact:
    CrcNearlyRight,  ///< at least two of the CRC's four bytes are right
    OtherCopyIsRight,
    AdlerIsRight,
    NoData,
};

struct BitPosition {
    std::uint64_t byte = 0;  ///< in the file
    unsigned bit = 0;        ///< 0 is the lowest

    auto operator<=>(const BitPosition&) const = default;
};

/// The bit of this power in the 32-bit number at `offset`.
inline BitPosition bitOfWord(std::uint64_t offset, unsigned power, ByteOrder order) {
    return {offset + (order == ByteOrder::Big ? 3 - power / 8 : power / 8), power % 8};
}

/// A frame, chunk, member or entry. Offsets count from the start of the file or, for a frame in a gzip file,
/// of the unpacked capture.
struct FileItem {
    std::uint64_t number = 0;  ///< from 1
    ItemKind kind = ItemKind::Ethernet;
    ItemStatus status = ItemStatus::Absent;
    UncheckedReason reason = UncheckedReason::None;
    DataEvidence evidence = DataEvidence::None;
    bool isWrapper = false;       ///< a gzip member that holds a capture, or a part of one
    bool continuesFrame = false;  ///< a later fragment of an Ethernet frame
    bool hasMCrc = false;         ///< ends in an mCRC in place of an FCS
    bool isDeflated = false;      ///< the CRC is that of what `covered` inflates to
    std::uint8_t gapAt = 0;       ///< offset in `covered` of padding that a capture added and the CRC skips
    std::uint8_t gapLength = 0;
    std::uint32_t stored = 0;
    std::uint32_t computed = 0;
    std::uint32_t crcXor = 0;  ///< what earlier fragments and an mCRC's inversion add to the CRC of `covered`
    std::uint32_t secondStored = 0;
    ByteRange bytes{};
    ByteRange covered{};
    std::uint64_t crcOffset = 0;
    std::uint64_t secondCrcOffset = 0;        ///< of a ZIP entry's other copy of the CRC; 0 if there is none
    std::uint64_t dataLength = 0;             ///< bytes that the CRC was computed over
    std::optional<BitPosition> correction{};  ///< the one bit whose flip makes the CRC right
    std::optional<BitPosition> errorFlag{};   ///< the set bit by which a capture declares a CRC error
    std::string name{};                       ///< as the file has it, in any encoding

    bool isChecked() const { return reason == UncheckedReason::None; }
    bool hasStoredCrc() const { return isChecked() || reason == UncheckedReason::BrokenData; }
    bool hasWrongCrc() const { return isChecked() && stored != computed; }
    bool isDataLikelyIntact() const { return evidence >= DataEvidence::CrcNearlyRight; }
    bool isDataLikelyDamaged() const { return evidence != DataEvidence::None && !isDataLikelyIntact(); }
    /// Keeps the stronger evidence. Data that fits the other copy of its CRC needs no correction.
    void addEvidence(DataEvidence found) {
        evidence = std::max(evidence, found);
        if (evidence == DataEvidence::OtherCopyIsRight && correction && covered.contains(correction->byte)) {
            correction.reset();
        }
    }
    bool isFrame() const { return kind <= ItemKind::OtherFrame; }
    ByteOrder crcOrder() const { return kind == ItemKind::PngChunk ? ByteOrder::Big : ByteOrder::Little; }
};

}  // namespace crclab
