#include <algorithm>
#include <bit>
#include <map>

#include "core/inspect/recover/recover.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

// A cost is the number of bits needed to specify a choice.
constexpr double costOfKind = 1.5;
constexpr double costOfFinish = 1;

/// The frame's check value minus (or XOR) the checksum of its data.
std::optional<std::uint64_t> excessOf(const std::string& frame, const Checksum& checksum,
                                      const FrameLayout& shape) {
    if (!shape.fits(frame)) {
        return std::nullopt;
    }
    const std::uint64_t plain = checksum.of(shape.dataOf(frame));
    const std::uint64_t value = shape.valueOf(frame);
    return (checksum.kind == ChecksumKind::Xor ? value ^ plain : value - plain) & lowBits(shape.width);
}

std::optional<FoundChecksum> fitChecksum(const FrameSet& set, const Checksum& checksum,
                                         const FrameLayout& shape) {
    // Take the commonest constant of the first few frames. Most candidates fail here.
    constexpr std::size_t sampled = 8;
    std::map<std::uint64_t, std::size_t> votes;
    const std::size_t count = std::min(sampled, set.distinct.size());
    for (std::size_t place = 0; place < count; ++place) {
        if (const auto excess = excessOf(set.frames[set.distinct[place]], checksum, shape)) {
            ++votes[*excess];
        }
    }
    const auto commonest =
        std::ranges::max_element(votes, {}, [](const auto& entry) { return entry.second; });
    if (commonest == votes.end() || 2 * commonest->second <= count) {
        return std::nullopt;
    }
    FoundChecksum found{checksum, commonest->first, {shape}};
    std::vector<std::size_t>& outliers = found.finding.outliers;
    for (std::size_t index = 0; index < set.frames.size(); ++index) {
        if (excessOf(set.frames[index], checksum, shape) != found.constant) {
            outliers.push_back(index);
        }
    }
    const auto isOutlier = [&](std::size_t index) { return std::ranges::binary_search(outliers, index); };
    const auto misfits = static_cast<std::size_t>(std::ranges::count_if(set.distinct, isOutlier));
    if (misfits > set.maxOutliers()) {
        return std::nullopt;
    }
    // Top bytes that never change could be data before a narrower sum, so they prove nothing.
    std::uint64_t changing = 0;
    for (const std::size_t index : set.distinct) {
        if (shape.fits(set.frames[index])) {
            changing |= shape.valueOf(set.frames[index]) ^ shape.valueOf(set.frames[set.distinct.back()]);
        }
    }
    const std::size_t changingBytes =
        (static_cast<std::size_t>(std::bit_width(changing | 1)) + byteBits - 1) / byteBits;
    found.finding.evidence = set.checkBits(std::min(shape.width, byteBits * changingBytes), outliers) -
                             costOfKind - (checksum.finish == ChecksumFinish::None ? 0 : costOfFinish) -
                             (found.constant == 0 ? 0 : static_cast<double>(shape.width)) -
                             costOfSkip(shape.skip) - set.costOfOutliers(misfits);
    return found;
}

}  // namespace

std::vector<FoundChecksum> findChecksums(const FrameSet& set, std::optional<std::size_t> width) {
    std::vector<FoundChecksum> all;
    for (const Checksum& checksum : commonChecksums()) {
        for (std::size_t choice = 0;
             choice < 2 * (set.maxSkip + 1) && width.value_or(checksum.width) == checksum.width; ++choice) {
            const FrameLayout shape{checksum.width, choice % 2 == 1, choice / 2};
            std::optional<FoundChecksum> found = shape.isLittleEndian && shape.checkBytes() == 1
                                                     ? std::nullopt
                                                     : fitChecksum(set, checksum, shape);
            if (!found) {
                continue;
            }
            found->finding.evidence -= width ? 0 : costOfWidth(checksum.width);
            // A constant can replace an inversion or a header, so keep one result per kind and width.
            const auto same = std::ranges::find_if(all, [&checksum](const FoundChecksum& other) {
                return other.checksum.kind == checksum.kind && other.checksum.width == checksum.width;
            });
            if (same == all.end()) {
                all.push_back(*found);
            } else if (found->finding.evidence > same->finding.evidence) {
                *same = *found;
            }
        }
    }
    return all;
}

}  // namespace crclab
