#include "core/inspect/recover/recover.h"

#include <algorithm>
#include <tuple>

#include "core/inspect/recover/checksums.h"
#include "core/inspect/recover/crc_search.h"
#include "core/inspect/recover/read_frames.h"

namespace crclab {
namespace {

// These are bits of evidence.
constexpr double conclusive = 32;  // no slower search could find a better explanation
constexpr double maxListedGap = 3;
constexpr double minStrongGap = 7;

constexpr std::size_t maxFindings = 4;

/// Findings with equal keys differ only in constants and in what they leave out, so they are one explanation.
auto keyOf(const FoundCrc& crc) {
    return std::tie(crc.model.generator, crc.model.reflectIn, crc.model.reflectOut, crc.appendsZeros,
                    crc.finding.shape.isLittleEndian, crc.finding.outliers);
}

auto keyOf(const FoundChecksum& found) {
    const bool subtracts =
        found.checksum.kind == ChecksumKind::Sum && found.checksum.finish != ChecksumFinish::None;
    return std::tuple(found.checksum.kind, subtracts, found.xorOut == 0,
                      found.finding.framing.hasUsualEndMark(), found.finding.outliers);
}

/// Adds to `all`, which stays sorted, and keeps only the best form of each explanation.
template <typename Found>
void merge(std::vector<Found>& all, std::vector<Found> more) {
    for (Found& found : more) {
        const auto same =
            std::ranges::find_if(all, [&found](const Found& other) { return keyOf(other) == keyOf(found); });
        if (same != all.end() && found.finding.evidence > same->finding.evidence) {
            *same = std::move(found);
        } else if (same == all.end() && found.finding.evidence > 0) {
            all.push_back(std::move(found));
        }
    }
    std::ranges::stable_sort(all, std::greater(), [](const Found& found) { return found.finding.evidence; });
}

template <typename Found>
double bestEvidence(const std::vector<Found>& all) {
    return all.empty() ? 0 : all.front().finding.evidence;
}

/// A CRC's last byte is constant only where little else changes, and long frames are slow to search.
bool isWorthSearching(const FrameSet& set) {
    constexpr std::size_t enoughFrames = 4;
    const std::string& longest = set.frames[set.distinct.back()];
    return !set.areLong() || set.distinct.size() < enoughFrames ||
           !std::ranges::all_of(
               set.frames, [&longest](const std::string& frame) { return frame.ends_with(longest.back()); });
}

std::vector<FoundCrc> findCrcs(const std::vector<FrameSet>& sets, std::optional<std::size_t> width,
                               const std::function<bool()>& isCancelled) {
    std::vector<CrcSearch> searches;
    std::size_t groups = 0;
    for (const FrameSet& set : sets) {
        if (isWorthSearching(set)) {
            groups = std::max(groups, searches.emplace_back(set, width, isCancelled).groupCount());
        }
    }
    std::vector<FoundCrc> found;
    for (const bool withHeader : {false, true}) {
        // Only the first group can end the search. If it failed, another may find a better frame to set
        // aside.
        for (std::size_t group = 0; group < groups && (group != 1 || bestEvidence(found) < conclusive);
             ++group) {
            for (CrcSearch& search : searches) {
                if (group < search.groupCount()) {
                    merge(found, search.tryGroup(group, withHeader));
                }
            }
        }
        if (bestEvidence(found) >= conclusive) {
            break;
        }
    }
    return found;
}

template <typename Found>
void keepLikely(std::vector<Found>& all, const Finding& best) {
    all.erase(all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), maxFindings)), all.end());
    std::erase_if(all, [&best](const Found& found) {
        return found.finding.evidence < std::max(minEvidence, best.evidence - maxListedGap) ||
               found.finding.outliers.size() > best.outliers.size();
    });
}

/// Compares the best finding with its rivals, and drops those that are not worth showing.
void judge(Recovered& found) {
    std::vector<Finding*> ranked;
    ranked.reserve(found.checksums.size() + found.crcs.size());
    for (FoundChecksum& checksum : found.checksums) {
        ranked.push_back(&checksum.finding);
    }
    for (FoundCrc& crc : found.crcs) {
        ranked.push_back(&crc.finding);
    }
    if (ranked.empty()) {
        return;
    }
    std::ranges::stable_sort(ranked, std::greater(), &Finding::evidence);
    found.hasCloseRival = ranked.size() > 1 && ranked[1]->evidence > ranked[0]->evidence - minStrongGap;
    ranked[0]->isStrong = ranked[0]->evidence >= minStrongEvidence && !found.hasCloseRival;
    const Finding best = *ranked[0];
    keepLikely(found.crcs, best);
    keepLikely(found.checksums, best);
    for (FoundCrc& crc : found.crcs) {
        crc.isUnique = crc.isDetermined && !found.hasCloseRival;
    }
}

}  // namespace

Recovered recover(const Frames& frames, std::optional<std::size_t> width,
                  const std::function<bool()>& isCancelled) {
    const auto isStopped = [&isCancelled] { return isCancelled && isCancelled(); };
    std::vector<FrameSet> sets;
    Recovered found{frames};
    for (const Framing& framing : framingsOf(frames)) {
        if (!isStopped()) {
            merge(found.checksums, findChecksums(sets.emplace_back(frames, framing), width));
        }
    }
    if (bestEvidence(found.checksums) < 2 * conclusive) {
        found.crcs = findCrcs(sets, width, isStopped);
    }
    judge(found);
    return found;
}

bool Recovered::isStrong() const {
    const auto hasStrong = [](const auto& all) { return !all.empty() && all.front().finding.isStrong; };
    return hasStrong(crcs) || hasStrong(checksums);
}

Result<Recovered> recoverTyped(std::string_view typed, std::optional<std::size_t> width,
                               const std::function<bool()>& isCancelled) {
    const TypedFrames read = readFrames(typed);
    const auto search = [&](const Frames& frames) {
        Recovered found = recover(frames, width, isCancelled);
        found.droppedComment = read.droppedComment;
        return found;
    };
    Result<Recovered> ofBytes = read.bytes ? Result<Recovered>(search(*read.bytes)) : read.bytes.failure();
    if (read.text.empty() || (ofBytes && !ofBytes->isEmpty())) {
        return ofBytes;
    }
    Recovered ofText = search(read.text);
    ofText.isText = true;
    if (!ofBytes && read.isPlainlyText) {
        ofText.whyNotBytes = ofBytes.failure();
    }
    return ofText.whyNotBytes || ofText.isStrong() ? Result<Recovered>(std::move(ofText))
                                                   : std::move(ofBytes);
}

}  // namespace crclab
