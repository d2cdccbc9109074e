#include <algorithm>
#include <vector>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

enum BlockType : std::uint32_t {
    InterfaceBlock = 1,
    OldPacketBlock = 2,
    SimplePacketBlock = 3,
    PacketBlock = 6,
    SectionBlock = 0x0A0D0D0A
};

constexpr std::uint64_t blockFrameBytes = 12;  // a block's type, and its length before and after the body
constexpr std::size_t maxInterfaces = 65'536;

constexpr std::uint64_t inWholeWords(std::uint64_t bytes) {
    return (bytes + 3) / 4 * 4;
}

class PcapngReader {
public:
    explicit PcapngReader(FileCursor& cursor) : cursor_(cursor) {}

    Stopped read(const PacketSink& take) {
        for (std::uint64_t at = 0, length = 0; at < cursor_.size(); at += length) {
            const std::uint64_t type = number(at, 4);
            if (type == SectionBlock) {
                order_ = cursor_.view({at + 8, 1}) == "\x1A" ? ByteOrder::Big : ByteOrder::Little;
                firstInterface_ = interfaces_.size();
            }
            length = number(at + 4, 4);
            if (!cursor_.holds({at, std::max(length, blockFrameBytes)})) {
                return ReadingStop{ReadingStop::Cause::Cut, at};
            }
            std::optional<Packet> packet;
            if (length < blockFrameBytes || length % 4 != 0 ||
                !readBlock(type, {at + 8, length - blockFrameBytes}, packet) ||
                number(at + length - 4, 4) != length) {
                return ReadingStop{ReadingStop::Cause::BadHeader, at};
            }
            if (packet && !take(*packet)) {
                break;
            }
        }
        return std::nullopt;
    }

private:
    struct Interface {
        std::uint32_t linkType = 0;
        std::uint64_t snapshotLength = 0;  ///< 0 for no limit
        std::optional<bool> hasFcs{};
    };

    std::uint64_t number(std::uint64_t at, std::size_t size) { return cursor_.number(at, size, order_); }

    /// The offset of an option's value between `at` and `end`.
    std::optional<std::uint64_t> findOption(std::uint64_t code, std::size_t size, std::uint64_t at,
                                            std::uint64_t end) {
        for (; at + 4 + size <= end && number(at, 2) != 0; at += 4 + inWholeWords(number(at + 2, 2))) {
            if (number(at, 2) == code && number(at + 2, 2) == size) {
                return at + 4;
            }
        }
        return std::nullopt;
    }

    bool readInterface(ByteRange body) {
        constexpr std::uint64_t fixedBytes = 8;
        constexpr std::uint64_t fcsLengthOption = 13;
        if (body.length < fixedBytes || interfaces_.size() == maxInterfaces) {
            return false;
        }
        Interface added{static_cast<std::uint32_t>(number(body.offset, 2)), number(body.offset + 4, 4)};
        // The specification gives the FCS length in bits, but its own example gives bytes.
        if (const auto at = findOption(fcsLengthOption, 1, body.offset + fixedBytes, body.end())) {
            added.hasFcs = number(*at, 1) == crcBytes || number(*at, 1) == 8 * crcBytes;
        }
        interfaces_.push_back(added);
        return true;
    }

    void readFlags(std::uint64_t at, Packet& packet) {
        constexpr std::uint64_t directionMask = 3;
        constexpr std::uint64_t outbound = 2;
        constexpr int fcsLengthShift = 5;
        constexpr std::uint64_t fcsLengthMask = 0xF;
        constexpr unsigned crcErrorBit = 24;
        const std::uint64_t flags = number(at, 4);
        packet.isOutgoing = (flags & directionMask) == outbound;
        if (const std::uint64_t length = flags >> fcsLengthShift & fcsLengthMask; length != 0) {
            packet.hasFcs = length == crcBytes;
        }
        if ((flags >> crcErrorBit & 1) != 0) {
            packet.errorFlag = bitOfWord(at, crcErrorBit, order_);
        }
    }

    /// Returns false for a malformed block. A block of an unknown type is skipped.
    bool readBlock(std::uint64_t type, ByteRange body, std::optional<Packet>& packet) {
        if (type != PacketBlock && type != OldPacketBlock && type != SimplePacketBlock) {
            return type != InterfaceBlock || readInterface(body);
        }
        constexpr std::uint64_t capturedAt = 12;
        constexpr std::uint64_t flagsOption = 2;
        const bool isSimple = type == SimplePacketBlock;
        const std::uint64_t fixedBytes = isSimple ? 4 : 20;
        const std::uint64_t index =
            firstInterface_ + (isSimple ? 0 : number(body.offset, type == PacketBlock ? 4 : 2));
        if (body.length < fixedBytes || index >= interfaces_.size()) {
            return false;
        }
        const Interface& from = interfaces_[static_cast<std::size_t>(index)];
        const std::uint64_t sent = number(body.offset + fixedBytes - 4, 4);
        const std::uint64_t kept = from.snapshotLength == 0 ? sent : std::min(sent, from.snapshotLength);
        const ByteRange bytes{body.offset + fixedBytes,
                              isSimple ? kept : number(body.offset + capturedAt, 4)};
        packet = {bytes, sent, from.linkType, static_cast<std::size_t>(index), from.hasFcs};
        const std::uint64_t optionsAt = bytes.offset + inWholeWords(bytes.length);
        if (const auto at = isSimple ? std::nullopt : findOption(flagsOption, 4, optionsAt, body.end())) {
            readFlags(*at, *packet);
        }
        return packet->bytes.end() <= body.end();
    }

    FileCursor& cursor_;
    ByteOrder order_ = ByteOrder::Little;
    std::vector<Interface> interfaces_;
    std::size_t firstInterface_ = 0;  // of the current section
};

}  // namespace

Stopped readPcapng(FileCursor& cursor, const PacketSink& take) {
    return PcapngReader(cursor).read(take);
}

}  // namespace crclab
