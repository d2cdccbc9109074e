#include "core/inspect/recover/recover.h"

#include <algorithm>
#include <bit>

#include "core/inspect/recover/fit.h"

namespace crclab {
namespace {

/// With this much evidence, no slower search could find a better explanation.
constexpr double conclusive = 32;
/// In bits: a finding that is this much less likely than the best is left out.
constexpr double farLessLikely = 6;
constexpr std::size_t maxFindings = 8;

using Chosen = std::vector<std::size_t>;

class RecoverySearch {
public:
    RecoverySearch(const FrameSet& set, std::optional<std::size_t> width,
                   const std::function<bool()>& isCancelled)
        : set_(set), width_(width), isCancelled_(isCancelled) {}

    /// Tries the quick cases first: each group of frames without a header, and then with one.
    std::vector<FoundCrc> run() {
        const std::vector<Chosen> groups = groupsOfFrames();
        for (const bool withHeader : {false, true}) {
            for (const Chosen& group : groups) {
                for (std::size_t skip = withHeader ? 1 : 0; skip <= (withHeader ? set_.maxSkip : 0); ++skip) {
                    tryGroup(group, skip);
                }
                if (std::ranges::any_of(
                        found_, [](const FoundCrc& one) { return one.finding.evidence >= conclusive; })) {
                    return std::move(found_);
                }
            }
        }
        return std::move(found_);
    }

private:
    bool isCancelled() const { return isCancelled_ && isCancelled_(); }

    /// Small groups of frames for the GCD, which works only if a whole group is undamaged.
    std::vector<Chosen> groupsOfFrames() const {
        constexpr std::size_t groupSize = 7;
        constexpr std::size_t maxGroups = 6;
        Chosen all = set_.distinct;
        std::ranges::stable_partition(all, [this](std::size_t index) { return set_.isIndependent[index]; });
        std::vector<Chosen> groups;
        for (std::size_t first = 0;
             groups.empty() || (first + groupSize <= all.size() && groups.size() < maxGroups);
             first += groupSize) {
            groups.emplace_back(
                all.begin() + static_cast<std::ptrdiff_t>(first),
                all.begin() + static_cast<std::ptrdiff_t>(std::min(first + groupSize, all.size())));
            std::ranges::stable_sort(groups.back(), {},
                                     [this](std::size_t index) { return set_.frames[index].size(); });
        }
        const Chosen whole = groups.front();
        for (std::size_t left = 0;
             left < whole.size() && groups.size() - left < maxGroups && set_.maxOutliers() > 0; ++left) {
            groups.push_back(whole);
            std::erase(groups.back(), whole[left]);
        }
        return groups;
    }

    std::vector<FrameLayout> shapesFor(const Chosen& group, std::size_t skip) const {
        std::vector<FrameLayout> shapes;
        for (std::size_t bytes = 1; bytes <= sizeof(std::uint64_t); ++bytes) {
            for (const bool isLittleEndian : {false, true}) {
                FrameLayout shape{width_.value_or(8 * bytes), isLittleEndian, skip};
                if (shape.checkBytes() != bytes || (bytes == 1 && isLittleEndian) ||
                    !shape.fits(set_.frames[group.front()])) {
                    continue;
                }
                shapes.push_back(shape);
                std::uint64_t used = 0;
                for (const std::size_t index : group) {
                    used |= shape.valueOf(set_.frames[index]);
                }
                shape.width = static_cast<std::size_t>(std::bit_width(used));
                if (!width_ && shape.checkBytes() == bytes && shape.width % 8 != 0 && shape.width > 2) {
                    shapes.push_back(shape);
                }
            }
        }
        return shapes;
    }

    void tryGroup(const Chosen& group, std::size_t skip) {
        // A header that is the same in all these frames changes nothing but init, and fit() tries each.
        const auto sharesHeader = [&](std::size_t index) {
            return skip > 0 && skip < set_.frames[group.front()].size() &&
                   set_.frames[index][skip - 1] == set_.frames[group.front()][skip - 1];
        };
        if (std::ranges::all_of(group, sharesHeader)) {
            return;
        }
        for (const FrameLayout& shape : shapesFor(group, skip)) {
            for (const auto& [in, out] :
                 {std::pair(false, false), {true, true}, {false, true}, {true, false}}) {
                if (isCancelled()) {
                    return;
                }
                const FrameReading reading{shape, in, out};
                for (const Generator& generator : candidateGenerators(set_.frames, group, reading)) {
                    fit(group, reading, generator);
                }
            }
        }
    }

    void fit(const Chosen& group, FrameReading reading, const Generator& generator) {
        // With x^8 + 1 the CRC is the XOR of all bytes, which is reported as a checksum.
        if (generator.bits() == Bits::fromDigits("100000001") && reading.reflectIn == reading.reflectOut) {
            return;
        }
        for (; reading.shape.skip <= set_.maxSkip && !isCancelled(); ++reading.shape.skip) {
            std::optional<FoundCrc> crc = fitGenerator(set_, group, reading, generator);
            if (!crc) {
                return;
            }
            crc->finding.evidence -= width_ ? 0 : costOfWidth(generator.degree());
            keep(std::move(*crc));
        }
    }

    /// Keeps only the best of the CRCs that differ just in init, xorout and the header.
    void keep(FoundCrc crc) {
        const auto same = std::ranges::find_if(found_, [&crc](const FoundCrc& other) {
            return other.model.generator == crc.model.generator &&
                   other.model.reflectIn == crc.model.reflectIn &&
                   other.model.reflectOut == crc.model.reflectOut &&
                   other.finding.shape.isLittleEndian == crc.finding.shape.isLittleEndian;
        });
        if (same == found_.end()) {
            found_.push_back(std::move(crc));
        } else if (crc.finding.evidence > same->finding.evidence) {
            *same = std::move(crc);
        }
    }

    const FrameSet& set_;
    std::optional<std::size_t> width_;
    const std::function<bool()>& isCancelled_;
    std::vector<FoundCrc> found_;
};

template <typename Found>
double rankByEvidence(std::vector<Found>& all) {
    std::ranges::stable_sort(all, std::greater(), [](const Found& found) { return found.finding.evidence; });
    return all.empty() ? 0 : all.front().finding.evidence;
}

template <typename Found>
void dropUnlikely(std::vector<Found>& all, double threshold) {
    all.erase(all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), maxFindings)), all.end());
    std::erase_if(all, [threshold](const Found& found) { return found.finding.evidence < threshold; });
}

}  // namespace

Recovered recover(const Frames& frames, std::optional<std::size_t> width,
                  const std::function<bool()>& isCancelled) {
    const FrameSet set(frames);
    Recovered found{{}, findChecksums(set, width)};
    const double ofChecksums = rankByEvidence(found.checksums);
    if (ofChecksums < 2 * conclusive) {
        found.crcs = RecoverySearch(set, width, isCancelled).run();
    }
    const double threshold =
        std::max(minEvidence, std::max(rankByEvidence(found.crcs), ofChecksums) - farLessLikely);
    dropUnlikely(found.crcs, threshold);
    dropUnlikely(found.checksums, threshold);
    for (FoundCrc& crc : found.crcs) {
        crc.isUnique = crc.isDetermined && found.crcs.size() + found.checksums.size() == 1;
    }
    return found;
}

}  // namespace crclab
