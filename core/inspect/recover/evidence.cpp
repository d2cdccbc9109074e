#include "core/inspect/recover/evidence.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <span>

#include "core/standard/routine.h"

namespace crclab {
namespace {

// A cost is the number of bits needed to specify a choice.
constexpr double costOfDamage = 4;
constexpr double costOfRestoredByte = 2;
constexpr double costOfConstantCheckByte = 1.5;  // of two equal explanations, the narrower wins

// More frames than these would add nothing to a verdict.
constexpr std::size_t maxWeighedFrames = 128;
constexpr std::size_t maxIndependentFrames = 32;

using Column = std::vector<std::uint8_t>;

double log2Of(std::size_t count) {
    return std::log2(static_cast<double>(count));
}

/// The bits needed for values that tend to repeat: each is an earlier one, or else is spelled out.
double costWithRepeats(std::span<const std::uint8_t> values) {
    std::array<std::size_t, byteValues> seen{};
    double cost = 0;
    for (std::size_t place = 0; place < values.size(); ++place) {
        cost += log2Of(place + 1) - std::log2(static_cast<double>(seen[values[place]]++) + 1.0 / byteValues);
    }
    return cost;
}

/// What one byte of the check value would cost in all frames if it were ordinary data: the cheapest of noise,
/// a few changing bits, a few values, and a counter. Its low `bits` belong to the check value.
double surpriseOfColumn(const Column& column, std::size_t bits, std::size_t independent) {
    constexpr double costOfLowMask = 3;
    constexpr double costOfOtherMask = 7;
    constexpr double costOfRepeating = 1;
    constexpr double costOfCounting = 3;
    if (column.size() == 1) {
        return column[0] == 0 || column[0] == lowBits(byteBits) ? 0 : static_cast<double>(bits);
    }
    unsigned changing = 0;
    Column steps;
    for (std::size_t place = 1; place < column.size(); ++place) {
        changing |= static_cast<unsigned>(column[place] ^ column[0]);
        steps.push_back(static_cast<std::uint8_t>(column[place] - column[place - 1]));
    }
    if (changing == 0) {
        return -costOfConstantCheckByte;
    }
    const auto changingBits = static_cast<std::size_t>(std::popcount(changing));
    return std::min({static_cast<double>(bits * independent),
                     static_cast<double>(bits + changingBits * (independent - 1)) +
                         (std::has_single_bit(changing + 1) ? costOfLowMask : costOfOtherMask),
                     costWithRepeats(column) + costOfRepeating,
                     static_cast<double>(bits) + costWithRepeats(steps) + costOfCounting});
}

/// The frame with one byte set to what all the `intact` ones have there, if just one byte stands out.
std::optional<std::string> withByteRestored(std::string frame, const std::vector<std::string_view>& intact) {
    std::size_t restored = 0;
    for (std::size_t at = 0; at < frame.size() && intact.size() > 1; ++at) {
        const auto agrees = [&](std::string_view other) {
            return at < other.size() && other[at] == intact[0][at];
        };
        if (std::ranges::all_of(intact, agrees) && frame[at] != intact[0][at]) {
            frame[at] = intact[0][at];
            ++restored;
        }
    }
    return restored == 1 ? std::optional(frame) : std::nullopt;
}

double costOfSkip(std::size_t skip) {
    return skip == 0 ? 0 : 2 + log2Of(skip * (skip + 1)) / 2;
}

/// The evidence of the frames that fit, less a charge for the `misfits` that were set aside.
double evidenceOf(const std::vector<std::string_view>& intact, const FrameLayout& shape, std::size_t misfits,
                  std::size_t frames) {
    FrameBasis basis;
    std::size_t independent = 0;
    for (std::size_t place = 0; place < intact.size() && independent < maxIndependentFrames; ++place) {
        independent += basis.add(intact[place].substr(shape.skip)) ? 1 : 0;
    }
    double evidence = -costOfSkip(shape.skip);
    for (std::size_t bit = 0; bit < shape.width; bit += byteBits) {
        Column column;
        for (const std::string_view frame : intact) {
            column.push_back(static_cast<std::uint8_t>(shape.valueOf(frame) >> bit));
        }
        evidence += surpriseOfColumn(column, std::min(byteBits, shape.width - bit), independent);
    }
    if (misfits > 0) {
        // Where only a share of the frames counts as evidence, the same share of the misfits is charged.
        const std::size_t charged = (misfits * independent + frames - misfits - 1) / (frames - misfits);
        evidence -= static_cast<double>(charged) * (costOfDamage + log2Of(frames) - log2Of(misfits));
    }
    return evidence;
}

}  // namespace

std::optional<Finding> weighFit(const FrameSet& set, const FrameLayout& shape,
                                const std::function<bool(std::string_view)>& fits) {
    Finding finding{set.framing, shape};
    std::vector<std::string_view> intact;
    std::size_t misfits = 0;
    for (std::size_t index = 0; index < set.frames.size(); ++index) {
        const bool isRepeat = set.firstCopy[index] != index;
        if (isRepeat ? std::ranges::binary_search(finding.outliers, set.firstCopy[index])
                     : !fits(set.frames[index])) {
            finding.outliers.push_back(index);
            misfits += isRepeat ? 0 : 1;
        } else if (!isRepeat && intact.size() < maxWeighedFrames) {
            intact.emplace_back(set.frames[index]);
        }
        if (misfits > set.maxOutliers()) {
            return std::nullopt;
        }
    }
    // A frame that fits again once a constant byte is put right speaks for the finding, and not against it.
    const std::optional<std::string> restored =
        misfits == 1 ? withByteRestored(set.frames[finding.outliers.front()], intact) : std::nullopt;
    if (restored && fits(*restored)) {
        intact.emplace_back(*restored);
        misfits = 0;
        finding.evidence -= costOfRestoredByte;
    }
    finding.evidence += evidenceOf(intact, shape, misfits, set.distinct.size()) - set.framing.cost();
    return finding;
}

double costOfWidth(std::size_t width) {
    return width == 8 || width == 16 || width == 32 ? 1.5 : 4;
}

}  // namespace crclab
