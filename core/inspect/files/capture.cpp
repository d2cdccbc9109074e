#include <algorithm>
#include <vector>

#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

/// What an interface's first frames say about an FCS that the file does not declare.
struct FcsVotes {
    static constexpr std::size_t enough = 1000;

    std::size_t frames = 0;
    std::size_t withFcs = 0;  ///< frames whose FCS is right, or wrong in one bit

    /// Without an FCS, hardly one frame in a million would seem to have one. If fewer than a quarter do, they
    /// are taken as exceptions.
    bool hasFcs() const { return withFcs > 0 && 4 * withFcs >= frames; }
};

}  // namespace

Stopped readCapture(FileFormat format, ItemChecker& checker, const ItemSink& take) {
    FileCursor& cursor = checker.cursor();
    const auto readPackets = format == FileFormat::Pcap ? readPcap : readPcapng;
    std::vector<FcsVotes> votes;
    readPackets(cursor, [&](const Packet& packet) {
        votes.resize(std::max(votes.size(), packet.interface + 1));
        FcsVotes& own = votes[packet.interface];
        if (own.frames == FcsVotes::enough || packet.hasFcs) {
            return format != FileFormat::Pcap;
        }
        if (LinkFrame frame = frameOf(packet, cursor); frame.item.isChecked() && !frame.hasFcs) {
            checker.check(frame.item);
            const bool showsOne = frame.item.status == ItemStatus::Good || frame.item.correction;
            own.frames += showsOne || !frame.hasNoFcsRoom ? 1 : 0;
            own.withFcs += showsOne ? 1 : 0;
        }
        return true;
    });
    return readPackets(cursor, [&](const Packet& packet) {
        LinkFrame frame = frameOf(packet, cursor);
        FileItem& item = frame.item;
        if (item.isChecked()) {
            const bool isExpected =
                frame.hasFcs.value_or(packet.interface < votes.size() && votes[packet.interface].hasFcs());
            checker.compute(item);
            checker.compare(item);
            if (isExpected) {
                checker.locate(item);
            }
            // A network card may keep the FCS of received frames, yet capture sent ones before adding it.
            const bool isWithout = !isExpected || (!frame.hasFcs && frame.hasNoFcsRoom && !item.correction);
            if (item.status == ItemStatus::Bad && isWithout) {
                item.status = ItemStatus::Absent;
                item.reason = UncheckedReason::FcsStripped;
                item.covered.length += crcBytes;
            }
        }
        take(item);
        return true;
    });
}

}  // namespace crclab
