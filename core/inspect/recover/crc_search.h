#pragma once

#include <map>

#include "core/inspect/recover/multiples.h"
#include "core/inspect/recover/recover.h"

namespace crclab {

/// Looks for the CRCs that fit the frames of one framing, in rounds that try the quick cases first.
class CrcSearch {
public:
    CrcSearch(const FrameSet& set, std::optional<std::size_t> width, std::function<bool()> isCancelled);

    /// Each round derives generators from a small group of frames, and works only if those are all intact.
    std::size_t groupCount() const { return groups_.size(); }
    std::vector<FoundCrc> tryGroup(std::size_t group, bool withHeader);

private:
    using Group = std::vector<std::size_t>;

    std::vector<FrameLayout> shapesFor(const Group& group, std::size_t skip) const;
    std::vector<Generator> generatorsFor(const Group& group, const FrameReading& reading);
    void fit(const Group& group, const FrameReading& reading, const Generator& generator,
             std::vector<FoundCrc>& found) const;

    const FrameSet* set_;
    std::optional<std::size_t> width_;
    std::function<bool()> isCancelled_;
    std::vector<Group> groups_;
    /// Frames that no generator fits together. A group that has all of them needs no GCD.
    std::multimap<FrameReading, Group> conflicts_;
};

}  // namespace crclab
