#pragma once

#include <functional>
#include <optional>

#include "core/inspect/mismatch/checksum.h"
#include "core/inspect/recover/frames.h"
#include "core/standard/model.h"

namespace crclab {

/// A finding with less evidence than this is taken for chance.
inline constexpr double leastEvidence = 8;

/// What a CRC and a checksum that fit the frames have in common.
struct Finding {
    FrameShape shape{};
    std::vector<std::size_t> outliers{};  ///< the frames that do not fit, from 0
    /// The check bits that were seen, less the bits that were chosen to fit them. Chance would do as well
    /// once in 2^evidence.
    double evidence = 0;
};

struct FoundCrc {
    Model model;  ///< with its name, if it is in the catalogue
    Finding finding{};
    bool hasOneLength = false;
    /// Whether the frames' lengths leave only such pairs of init and xorout as agree on every message.
    bool isSettled = false;
    std::size_t twinBits = 0;        ///< there are 2^twinBits of those pairs
    std::size_t constantHeader = 0;  ///< the leading bytes that all fitting frames share
    bool isUnique = false;           ///< settled, and with no other finding beside it
};

struct FoundChecksum {
    Checksum checksum;
    std::uint64_t constant = 0;  ///< added, or XORed, last
    Finding finding{};
};

/// Each list has the likeliest first, and nothing that is far less likely than the best of both.
struct Recovered {
    std::vector<FoundCrc> crcs;
    std::vector<FoundChecksum> checksums;

    bool isEmpty() const { return crcs.empty() && checksums.empty(); }
};

/// There is at least one frame. Without a `width` it tries the whole bytes up to 64 bits, and narrower ones
/// where the check bytes' top bits are always zero. It returns early once `isCancelled` says so.
Recovered recover(const Frames& frames, std::optional<std::size_t> width = {},
                  const std::function<bool()>& isCancelled = {});

std::vector<FoundChecksum> findChecksums(const FrameSet& set, std::optional<std::size_t> width);

}  // namespace crclab
