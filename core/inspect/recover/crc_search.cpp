#include "core/inspect/recover/crc_search.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/inspect/recover/fit.h"

namespace crclab {
namespace {

using FrameGroup = std::vector<std::size_t>;

/// The different frames that could be unwrapped, and first some that are no XORs of each other.
FrameGroup independentFirst(const FrameSet& set) {
    constexpr std::size_t maxIndependent = 42;
    FrameBasis basis;
    FrameGroup independent;
    FrameGroup others;
    for (const std::size_t index : set.distinct) {
        if (set.frames[index].empty() && set.distinct.size() > 1) {
            continue;
        }
        (independent.size() < maxIndependent && basis.add(set.frames[index]) ? independent : others)
            .push_back(index);
    }
    independent.insert(independent.end(), others.begin(), others.end());
    return independent;
}

/// Groups of seven frames, and then the first group without each of its frames. Each rises in length.
std::vector<FrameGroup> groupsOf(const FrameSet& set) {
    constexpr std::size_t groupSize = 7;
    constexpr std::size_t maxSeparateGroups = 6;
    const FrameGroup all = independentFirst(set);
    std::vector<FrameGroup> groups;
    for (std::size_t first = 0;
         groups.empty() || (first + groupSize <= all.size() && groups.size() < maxSeparateGroups);
         first += groupSize) {
        groups.emplace_back(
            all.begin() + static_cast<std::ptrdiff_t>(first),
            all.begin() + static_cast<std::ptrdiff_t>(std::min(first + groupSize, all.size())));
    }
    if (groups.size() < maxSeparateGroups && set.maxOutliers() > 0) {
        // In reverse, these start with other frames than the whole group, so two conflicts rule out all.
        const FrameGroup whole(groups.front().rbegin(), groups.front().rend());
        for (const std::size_t left : whole) {
            groups.push_back(whole);
            std::erase(groups.back(), left);
        }
    }
    for (FrameGroup& group : groups) {
        std::ranges::stable_sort(group, {}, [&set](std::size_t index) { return set.frames[index].size(); });
    }
    return groups;
}

std::array<FrameReading, 6> readingsOf(const FrameLayout& shape) {
    return {{{shape, false, false},
             {shape, true, true},
             {shape, false, true},
             {shape, true, false},
             {shape, false, false, false},
             {shape, true, true, false}}};
}

}  // namespace

CrcSearch::CrcSearch(const FrameSet& set, std::optional<std::size_t> width, std::function<bool()> isCancelled)
    : set_(&set), width_(width), isCancelled_(std::move(isCancelled)), groups_(groupsOf(set)) {}

std::vector<FoundCrc> CrcSearch::tryGroup(std::size_t group, bool withHeader) {
    const Group& chosen = groups_[group];
    std::vector<FoundCrc> found;
    for (std::size_t skip = withHeader ? 1 : 0; skip <= (withHeader ? set_->maxSkip() : 0); ++skip) {
        // A header that is the same in all these frames changes nothing but init, and fitGenerator() tries
        // each.
        if (skip > 0 && shareByte(set_->frames, chosen, skip - 1)) {
            continue;
        }
        for (const FrameLayout& shape : shapesFor(chosen, skip)) {
            for (const FrameReading& reading : readingsOf(shape)) {
                for (const Generator& generator : generatorsFor(chosen, reading)) {
                    fit(chosen, reading, generator, found);
                }
            }
        }
    }
    return found;
}

std::vector<FrameLayout> CrcSearch::shapesFor(const Group& group, std::size_t skip) const {
    std::vector<FrameLayout> shapes;
    for (std::size_t bytes = 1; bytes <= sizeof(std::uint64_t); ++bytes) {
        for (const bool isLittleEndian : {false, true}) {
            FrameLayout shape{width_.value_or(8 * bytes), isLittleEndian, skip};
            if (shape.checkBytes() != bytes || (bytes == 1 && isLittleEndian) ||
                !set_->framing.allowsCheckBytes(bytes) || !shape.fits(set_->frames[group.front()])) {
                continue;
            }
            const std::uint64_t first = shape.valueOf(set_->frames[group.front()]);
            std::uint64_t changing = 0;
            for (const std::size_t index : group) {
                changing |= shape.valueOf(set_->frames[index]) ^ first;
            }
            if (changing == 0 && group.size() > 1) {
                continue;
            }
            shapes.push_back(shape);
            shape.width = static_cast<std::size_t>(std::bit_width(first | changing));
            if (!width_ && shape.checkBytes() == bytes && shape.width % 8 != 0 && shape.width > 2) {
                shapes.push_back(shape);
            }
        }
    }
    return shapes;
}

std::vector<Generator> CrcSearch::generatorsFor(const Group& group, const FrameReading& reading) {
    const auto isInGroup = [&group](std::size_t index) { return std::ranges::count(group, index) > 0; };
    const auto [first, last] = conflicts_.equal_range(reading);
    if (isCancelled_() || std::any_of(first, last, [&isInGroup](const auto& conflict) {
            return std::ranges::all_of(conflict.second, isInGroup);
        })) {
        return {};
    }
    Candidates candidates = candidateGenerators(set_->frames, group, reading);
    if (!candidates.conflict.empty()) {
        conflicts_.emplace(reading, std::move(candidates.conflict));
    }
    // With x^8 + 1 the CRC is the XOR of all bytes, which is reported as a checksum. With any x^r + 1, the
    // appended zeros make no difference.
    std::erase_if(candidates.generators, [&reading](const Generator& generator) {
        const bool isXorOfBytes = generator.degree() == 8 && reading.reflectIn == reading.reflectOut;
        return generator.bits().weight() == 2 && (isXorOfBytes || !reading.appendsZeros);
    });
    return std::move(candidates.generators);
}

void CrcSearch::fit(const Group& group, const FrameReading& reading, const Generator& generator,
                    std::vector<FoundCrc>& found) const {
    if (isCancelled_()) {
        return;
    }
    for (FoundCrc& crc : fitGenerator(*set_, group, reading, generator)) {
        crc.finding.evidence -= width_ ? 0 : costOfWidth(generator.degree());
        found.push_back(std::move(crc));
    }
}

}  // namespace crclab
