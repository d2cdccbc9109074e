#include "core/inspect/files/mpacket.h"

#include <zlib.h>

#include <algorithm>
#include <bit>
#include <tuple>

namespace crclab {
namespace {

// Each code's place in its list is a count modulo 4. Fragments are counted with the codes of starts.
constexpr std::string_view startCodes = "\xE6\x4C\x7F\xB3";
constexpr std::string_view continuationCodes = "\x61\x52\x9E\x2A";
/// An mCRC, which ends every fragment but the last, is the CRC with its first two bytes inverted.
constexpr std::uint32_t mCrcMask = 0x0000FFFF;

std::optional<MPacketDelimiter> delimiterAt(std::string_view packet, std::size_t at) {
    using enum MPacketDelimiter::Kind;
    if (at >= packet.size() || at + 1 >= packet.size()) {
        return std::nullopt;
    }
    const char code = packet[at];
    if (code == '\xD5' || code == '\x07' || code == '\x19') {
        return MPacketDelimiter{code == '\xD5' ? Express : Handshake, at + 1};
    }
    if (const std::size_t frame = startCodes.find(code); frame != std::string_view::npos) {
        return MPacketDelimiter{Start, at + 1, frame};
    }
    const std::size_t frame = continuationCodes.find(code);
    const std::size_t fragment = startCodes.find(packet[at + 1]);
    if (frame == std::string_view::npos || fragment == std::string_view::npos) {
        return std::nullopt;
    }
    return MPacketDelimiter{Continuation, at + 2, frame, fragment};
}

/// How well a way of reading a fragment fits it: the greater, the better.
std::tuple<bool, bool, int> fitOf(const FileItem& item) {
    return {item.status == ItemStatus::Good, item.correction.has_value(),
            item.isDataLikelyIntact() ? std::popcount(~(item.stored ^ item.computed)) : 0};
}

}  // namespace

std::optional<MPacketDelimiter> delimiterOf(std::string_view packet) {
    constexpr std::size_t usualEnd = 8;
    // A preamble may be shortened, and may start with half a byte. If it is damaged, try the usual places.
    for (const std::size_t at :
         {packet.find_first_not_of('\x55', packet.starts_with('\x50') ? 1 : 0), usualEnd - 2, usualEnd - 1}) {
        if (const auto delimiter = delimiterAt(packet, at)) {
            return delimiter;
        }
    }
    return std::nullopt;
}

void MPacketChecker::check(FileItem& item, const MPacketDelimiter& delimiter, std::size_t lane) {
    using enum MPacketDelimiter::Kind;
    if (delimiter.kind == Express || delimiter.kind == Handshake) {
        checkEachWay(item, delimiter.kind, {0});
        return;
    }
    OpenFrame& frame = open_[lane];
    if (delimiter.kind == Start) {
        frame.crcs = {0};
    } else if (frame.frameCount != delimiter.frameCount || frame.nextFragment != delimiter.fragmentCount) {
        frame.crcs.clear();
    }
    checkEachWay(item, delimiter.kind, frame.crcs);
    frame = {delimiter.frameCount,
             delimiter.kind == Start ? 0 : (delimiter.fragmentCount + 1) % startCodes.size()};
    if (item.isChecked() && (item.hasMCrc || item.status == ItemStatus::Bad)) {
        // Either the data or the mCRC of a bad fragment may be intact, and the next fragment is not to blame.
        frame.crcs = {item.stored ^ mCrcMask};
        if (item.status == ItemStatus::Bad) {
            frame.crcs.push_back(item.computed ^ (item.hasMCrc ? mCrcMask : 0));
        }
    }
}

void MPacketChecker::checkEachWay(FileItem& item, MPacketDelimiter::Kind kind,
                                  const std::vector<std::uint32_t>& earlier) {
    using enum MPacketDelimiter::Kind;
    if (!item.isChecked()) {
        return;
    }
    std::vector<FileItem> ways;
    for (const std::uint32_t crc : earlier) {
        const auto carried =
            static_cast<std::uint32_t>(crc32_combine(crc, 0, static_cast<z_off_t>(item.covered.length)));
        for (const bool hasMCrc : {false, true}) {
            if (kind != (hasMCrc ? Express : Handshake)) {
                FileItem& way = ways.emplace_back(item);
                way.hasMCrc = hasMCrc;
                way.crcXor = carried ^ (hasMCrc ? mCrcMask : 0);
                checker_.check(way);
            }
        }
    }
    if (ways.empty()) {
        item.reason = UncheckedReason::MissingFragment;
        return;
    }
    item = *std::ranges::max_element(ways, {}, fitOf);
}

}  // namespace crclab
