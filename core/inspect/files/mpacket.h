#pragma once

#include <map>
#include <vector>

#include "core/inspect/files/checker.h"

namespace crclab {

/// What the preamble of an mPacket (IEEE 802.3, clause 99) says about the bytes after it. An mPacket is a
/// whole Ethernet frame, or a fragment of one that a more urgent frame interrupted.
struct MPacketDelimiter {
    enum class Kind { Express, Handshake, Start, Continuation };

    Kind kind = Kind::Express;
    std::size_t end = 0;            ///< the offset of the data in the mPacket
    std::size_t frameCount = 0;     ///< modulo 4
    std::size_t fragmentCount = 0;  ///< of continuations, modulo 4
};

std::optional<MPacketDelimiter> delimiterOf(std::string_view packet);

/// Checks a capture's mPackets in order. A fragment's CRC covers its frame's earlier fragments too.
class MPacketChecker {
public:
    explicit MPacketChecker(ItemChecker& checker) : checker_(checker) {}

    /// `lane` is a different number for each interface and direction.
    void check(FileItem& item, const MPacketDelimiter& delimiter, std::size_t lane);

private:
    struct OpenFrame {
        std::size_t frameCount = 0;
        std::size_t nextFragment = 0;
        std::vector<std::uint32_t> crcs{};  ///< of its fragments so far; two if the last mCRC was wrong
    };

    void checkEachWay(FileItem& item, MPacketDelimiter::Kind kind, const std::vector<std::uint32_t>& earlier);

    ItemChecker& checker_;
    std::map<std::size_t, OpenFrame> open_;
};

}  // namespace crclab
