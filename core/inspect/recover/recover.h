#pragma once

#include <functional>
#include <optional>

#include "core/inspect/mismatch/checksum.h"
#include "core/inspect/recover/frames.h"
#include "core/standard/model.h"

namespace crclab {

/// A finding with less evidence than this is taken for chance.
inline constexpr double minEvidence = 8;

/// What a CRC and a checksum that fit the frames have in common.
struct Finding {
    FrameLayout shape{};
    std::vector<std::size_t> outliers{};  ///< the frames that do not fit, from 0
    /// The check bits that were seen, minus the bits that were chosen to fit them. A fit this good happens by
    /// chance once in 2^evidence.
    double evidence = 0;
};

struct FoundCrc {
    Model model;  ///< with its name, if it is in the catalogue
    Finding finding{};
    bool hasOneLength = false;
    /// Whether all pairs of init and xorout that fit the frames give the same CRC for every message.
    bool isDetermined = false;
    std::size_t freeBits = 0;        ///< there are 2^freeBits such equivalent pairs of init and xorout
    std::size_t constantHeader = 0;  ///< the leading bytes that all fitting frames share
    bool isUnique = false;           ///< determined, and the only finding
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

/// `frames` must not be empty. Without a `width`, tries whole bytes up to 64 bits, and narrower widths where
/// the check bytes' top bits are always zero. Returns early once `isCancelled` returns true.
Recovered recover(const Frames& frames, std::optional<std::size_t> width = {},
                  const std::function<bool()>& isCancelled = {});

std::vector<FoundChecksum> findChecksums(const FrameSet& set, std::optional<std::size_t> width);

}  // namespace crclab
