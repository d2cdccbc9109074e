#pragma once

#include <functional>
#include <optional>

#include "core/inspect/mismatch/checksum.h"
#include "core/inspect/recover/evidence.h"
#include "core/standard/model.h"

namespace crclab {

/// A finding with less evidence than this is taken for chance.
inline constexpr double minEvidence = 8;
/// A finding with less evidence than this may still be chance.
inline constexpr double minStrongEvidence = 16;

struct FoundCrc {
    Model model;  ///< with its name, if it is in the catalogue and appends zeros
    Finding finding{};
    /// If not, the data itself is divided, and not data·x^r. No Model computes that.
    bool appendsZeros = true;
    bool hasOneLength = false;
    /// Whether all pairs of init and xorout that fit the frames give the same CRC for every message.
    bool isDetermined = false;
    std::size_t freeBits = 0;        ///< there are 2^freeBits such equivalent pairs of init and xorout
    std::size_t constantHeader = 0;  ///< the leading bytes that all fitting frames share
    bool isUnique = false;           ///< determined, and without a close rival
};

struct FoundChecksum {
    Checksum checksum;
    std::uint64_t constant = 0;  ///< added to a sum, or XORed with an XOR
    std::uint64_t xorOut = 0;    ///< XORed with a sum that has no `constant`
    Finding finding{};
};

/// Each list has the likeliest first, and nothing that is much less likely than the best of both.
struct Recovered {
    Frames frames;
    std::vector<FoundCrc> crcs{};
    std::vector<FoundChecksum> checksums{};
    bool hasCloseRival = false;  ///< the second best explanation is not far behind, even if it is not listed
    bool isText = false;         ///< each typed line's own characters are the frame
    std::optional<Failure> whyNotBytes{};
    std::string droppedComment{};  ///< see TypedFrames

    bool isEmpty() const { return crcs.empty() && checksums.empty(); }
    bool isStrong() const;
};

/// `frames` must not be empty. Without a `width`, tries whole bytes up to 64 bits, and narrower widths where
/// the check bytes' top bits are always zero. Returns early once `isCancelled` returns true.
Recovered recover(const Frames& frames, std::optional<std::size_t> width = {},
                  const std::function<bool()>& isCancelled = {});

/// Reads one frame from each line. Where the lines are not bytes, or nothing fits them, tries them as text.
Result<Recovered> recoverTyped(std::string_view typed, std::optional<std::size_t> width = {},
                               const std::function<bool()>& isCancelled = {});

}  // namespace crclab
