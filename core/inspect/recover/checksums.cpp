#include "core/inspect/recover/checksums.h"

#include <algorithm>
#include <map>

#include "core/standard/routine.h"

namespace crclab {
namespace {

// A cost is the number of bits needed to specify a choice.
constexpr double costOfKind = 1.5;
constexpr double costOfFinish = 1;

/// A checksum whose constant is yet to be found.
struct ChecksumTrial {
    Checksum checksum;
    FrameLayout shape;
    bool isXored = false;  ///< the constant is XORed, and not added

    std::optional<std::uint64_t> constantIn(std::string_view frame) const {
        if (!shape.fits(frame)) {
            return std::nullopt;
        }
        const std::uint64_t plain = checksum.of(shape.dataOf(frame));
        const std::uint64_t value = shape.valueOf(frame);
        return (isXored ? value ^ plain : value - plain) & lowBits(shape.width);
    }

    /// The constant that most of the first few frames have. Most trials fail here.
    std::optional<std::uint64_t> usualConstant(const FrameSet& set) const {
        constexpr std::size_t sampled = 8;
        std::map<std::uint64_t, std::size_t> votes;
        const std::size_t count = std::min(sampled, set.distinct.size());
        for (std::size_t place = 0; place < count; ++place) {
            const auto constant = constantIn(set.frames[set.distinct[place]]);
            if (constant && 2 * ++votes[*constant] > count) {
                return constant;
            }
        }
        return std::nullopt;
    }
};

std::optional<FoundChecksum> fitChecksum(const FrameSet& set, const ChecksumTrial& trial) {
    const std::optional<std::uint64_t> constant = trial.usualConstant(set);
    if (!constant) {
        return std::nullopt;
    }
    // XORing a sum with zeros or with ones, whatever the top bit, is the same as a finish and an addition.
    const bool isXoredSum = trial.isXored && trial.checksum.kind == ChecksumKind::Sum;
    const std::uint64_t belowTop = lowBits(trial.shape.width - 1);
    if (isXoredSum && ((*constant & belowTop) == 0 || (*constant & belowTop) == belowTop)) {
        return std::nullopt;
    }
    std::optional<Finding> finding = weighFit(
        set, trial.shape, [&](std::string_view frame) { return trial.constantIn(frame) == constant; });
    if (!finding) {
        return std::nullopt;
    }
    finding->evidence -= costOfKind +
                         (trial.checksum.finish != ChecksumFinish::None || isXoredSum ? costOfFinish : 0) +
                         (*constant == 0 ? 0 : static_cast<double>(trial.shape.width));
    return FoundChecksum{trial.checksum, isXoredSum ? 0 : *constant, isXoredSum ? *constant : 0, *finding};
}

std::vector<ChecksumTrial> trialsOf(const Checksum& checksum, std::size_t maxSkip) {
    std::vector<ChecksumTrial> trials;
    for (std::size_t choice = 0; choice < 2 * (maxSkip + 1); choice += checksum.width == byteBits ? 2 : 1) {
        const FrameLayout shape{checksum.width, choice % 2 == 1, choice / 2};
        trials.push_back({checksum, shape, checksum.kind == ChecksumKind::Xor});
        if (checksum.kind == ChecksumKind::Sum && checksum.finish == ChecksumFinish::None) {
            trials.push_back({checksum, shape, true});
        }
    }
    return trials;
}

}  // namespace

std::vector<FoundChecksum> findChecksums(const FrameSet& set, std::optional<std::size_t> width) {
    std::vector<FoundChecksum> all;
    for (const Checksum& checksum : commonChecksums()) {
        if (width.value_or(checksum.width) != checksum.width ||
            !set.framing.allowsCheckBytes(checksum.width / byteBits)) {
            continue;
        }
        for (const ChecksumTrial& trial : trialsOf(checksum, set.maxSkip())) {
            if (std::optional<FoundChecksum> found = fitChecksum(set, trial)) {
                found->finding.evidence -= width ? 0 : costOfWidth(checksum.width);
                all.push_back(std::move(*found));
            }
        }
    }
    return all;
}

}  // namespace crclab
