#include <algorithm>
#include <map>
#include <vector>

#include "core/inspect/files/frame_length.h"
#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

/// The clues to whether a frame ends in an FCS, apart from its CRC.
struct FcsClues {
    static constexpr std::uint64_t capturingHost = ~std::uint64_t{0};

    FcsRoom room = FcsRoom::Unknown;
    std::size_t interface = 0;
    std::uint64_t sender = 0;  ///< an address, or capturingHost
};

FcsClues cluesOf(const Packet& packet, const FileItem& item, FileCursor& cursor) {
    constexpr std::size_t addressBytes = 6;
    const std::size_t senderAt = item.kind == ItemKind::WiFi ? 4 + addressBytes : addressBytes;
    const std::string_view frame = cursor.view({item.covered.offset, item.covered.length + crcBytes});
    return {frame.size() == item.covered.length + crcBytes ? fcsRoomOf(frame, item) : FcsRoom::Unknown,
            packet.interface,
            packet.isOutgoing ? FcsClues::capturingHost : numberIn(frame, senderAt, addressBytes)};
}

/// What each interface's first frames say about an FCS that the file does not declare. A network card may
/// keep the FCS of received frames, yet capture sent ones before adding it, so each frame is judged by
/// itself.
class FcsVotes {
public:
    bool hasEnough(std::size_t interface) const {
        constexpr std::size_t enough = 1000;
        return interface < interfaces_.size() && interfaces_[interface].frames == enough;
    }

    /// `showsFcs` is whether the frame's FCS is right, or wrong in one bit.
    void add(const FcsClues& clues, bool showsFcs) {
        constexpr std::size_t maxSenders = 65'536;
        interfaces_.resize(std::max(interfaces_.size(), clues.interface + 1));
        Interface& own = interfaces_[clues.interface];
        const bool lacksFcs =
            !showsFcs && (clues.room == FcsRoom::None ||
                          (clues.sender == FcsClues::capturingHost && clues.room != FcsRoom::Exact));
        own.frames += showsFcs || (!lacksFcs && clues.room != FcsRoom::Short) ? 1 : 0;
        own.withFcs += showsFcs ? 1 : 0;
        own.hasShortFrames |= showsFcs && clues.room == FcsRoom::Short;
        own.hasTrailers |= showsFcs && clues.room == FcsRoom::Trailer;
        if ((showsFcs || lacksFcs) && senders_.size() < maxSenders) {
            Sender& sender = senders_[{clues.interface, clues.sender}];
            (showsFcs ? sender.withFcs : sender.withoutFcs) = true;
        }
    }

    /// Without an FCS, hardly one frame in a million would seem to have one. If fewer than a quarter do, they
    /// are taken as exceptions.
    bool capturesFcs(std::size_t interface) const {
        return interface < interfaces_.size() && interfaces_[interface].withFcs > 0 &&
               4 * interfaces_[interface].withFcs >= interfaces_[interface].frames;
    }

    bool expectsFcs(const FcsClues& clues) const {
        const auto known = senders_.find({clues.interface, clues.sender});
        const Sender sender = known == senders_.end() ? Sender() : known->second;
        if (!capturesFcs(clues.interface)) {
            return clues.room == FcsRoom::Exact && sender.withFcs;
        }
        const bool mayHaveFcs = sender.withFcs || !sender.withoutFcs;
        switch (clues.room) {
        case FcsRoom::None:
            return false;
        case FcsRoom::Short:
            return mayHaveFcs && interfaces_[clues.interface].hasShortFrames;
        case FcsRoom::Trailer:
            return mayHaveFcs && interfaces_[clues.interface].hasTrailers;
        case FcsRoom::Zeros:
            return sender.withFcs && !sender.withoutFcs;
        case FcsRoom::Unknown:
            return mayHaveFcs;
        case FcsRoom::Exact:
            break;
        }
        return true;
    }

private:
    struct Interface {
        std::size_t frames = 0;  ///< that could hold an FCS
        std::size_t withFcs = 0;
        bool hasShortFrames = false;  ///< with an FCS
        bool hasTrailers = false;     ///< before an FCS
    };

    struct Sender {
        bool withFcs = false;
        bool withoutFcs = false;
    };

    std::vector<Interface> interfaces_;
    std::map<std::pair<std::size_t, std::uint64_t>, Sender> senders_;
};

/// Checks a frame of which the file does not say whether it has an FCS.
void checkIfFcsExpected(ItemChecker& checker, FileItem& item, const Packet& packet, const FcsVotes& votes) {
    checker.compute(item);
    checker.compare(item);
    if (item.status == ItemStatus::Good) {
        return;
    }
    const FcsClues clues = cluesOf(packet, item, checker.cursor());
    const bool isExpected = votes.expectsFcs(clues) || (item.errorFlag && clues.room == FcsRoom::Exact);
    if (isExpected || votes.capturesFcs(packet.interface)) {
        checker.locate(item);
    }
    if (!isExpected && !item.correction) {
        item.status = ItemStatus::Absent;
        item.reason = UncheckedReason::FcsStripped;
        item.evidence = DataEvidence::None;
        item.covered.length += crcBytes;
        item.crcOffset = 0;
    }
}

}  // namespace

Stopped readCapture(FileFormat format, ItemChecker& checker, const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    const auto readPackets = format == FileFormat::Pcap ? readPcap : readPcapng;
    FcsVotes votes;
    readPackets(cursor, [&](const Packet& packet) {
        if (votes.hasEnough(packet.interface) || packet.hasFcs) {
            return format != FileFormat::Pcap;
        }
        if (LinkFrame frame = frameOf(packet, cursor); frame.item.isChecked() && !frame.hasFcs) {
            checker.check(frame.item);
            // A frame that is declared damaged cannot be expected to show its FCS.
            const bool showsFcs = frame.item.status == ItemStatus::Good || frame.item.correction;
            if (showsFcs || !frame.item.errorFlag) {
                votes.add(cluesOf(packet, frame.item, cursor), showsFcs);
            }
        }
        return true;
    });
    MPacketChecker mPackets(checker);
    return readPackets(cursor, [&](const Packet& packet) {
        LinkFrame frame = frameOf(packet, cursor);
        FileItem& item = frame.item;
        if (frame.delimiter) {
            mPackets.check(item, *frame.delimiter, 2 * packet.interface + (packet.isOutgoing ? 1 : 0));
        } else if (item.isChecked() && frame.hasFcs) {
            checker.check(item);
        } else if (item.isChecked()) {
            checkIfFcsExpected(checker, item, packet, votes);
        }
        if (item.errorFlag) {
            item.status = ItemStatus::Bad;
        }
        take(item);
        return true;
    });
}

}  // namespace crclab
