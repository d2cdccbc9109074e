#include "core/inspect/recover/frames.h"

#include <algorithm>
#include <numeric>

namespace crclab {

std::uint64_t FrameLayout::valueOf(std::string_view frame) const {
    std::uint64_t value = 0;
    for (std::size_t count = 0; count < checkBytes(); ++count) {
        value = value << 8 | static_cast<unsigned char>(
                                 frame[frame.size() - (isLittleEndian ? count + 1 : checkBytes() - count)]);
    }
    return value;
}

bool FrameBasis::add(std::string_view frame) {
    std::map<std::size_t, Bits>& basis = vectors_[frame.size()];
    // With a 1 at its end, only an odd number of frames can add up to another.
    Bits rest = Bits::fromBytes(frame);
    rest.append(true);
    for (const auto& [first, known] : basis) {
        if (rest[first]) {
            rest = rest ^ known;
        }
    }
    return !rest.isZero() && basis.emplace(rest.nextOne(0), rest).second;
}

FrameSet::FrameSet(const Frames& wrapped, Framing wrapping)
    : framing(std::move(wrapping)), frames(framing.unwrap(wrapped)), firstCopy(frames.size()) {
    std::vector<std::size_t> sorted(frames.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::ranges::stable_sort(sorted, {}, [this](std::size_t index) {
        return std::pair(frames[index].size(), std::string_view(frames[index]));
    });
    for (const std::size_t index : sorted) {
        if (distinct.empty() || frames[distinct.back()] != frames[index]) {
            distinct.push_back(index);
        }
        firstCopy[index] = distinct.back();
    }
}

bool FrameSet::areLong() const {
    constexpr std::size_t maxShortBytes = 256;
    return frames[distinct[distinct.size() / 2]].size() > maxShortBytes;
}

std::size_t FrameSet::maxSkip() const {
    // Each header that is tried costs a pass of Euclid's algorithm, whose time is quadratic in the length.
    constexpr std::size_t inShortFrames = 16;
    constexpr std::size_t inLongFrames = 4;
    return areLong() ? inLongFrames : inShortFrames;
}

}  // namespace crclab
