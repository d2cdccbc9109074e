#include "core/inspect/recover/frames.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

#include "core/bounds.h"
#include "core/bytes/read_bytes.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

/// Reads the common kind of line, which is unambiguous here: pairs of hex digits, spaced or not.
std::optional<std::string> plainHex(std::string_view line) {
    const std::size_t pitch = line.size() > 2 && line[2] == ' ' ? 3 : 2;
    if ((line.size() + pitch - 2) % pitch != 0) {
        return std::nullopt;
    }
    std::string bytes;
    for (std::size_t at = 0; at < line.size(); at += pitch) {
        const char32_t high = static_cast<unsigned char>(line[at]);
        const char32_t low = static_cast<unsigned char>(line[at + 1]);
        if (!isHexDigit(high) || !isHexDigit(low) || (pitch == 3 && at > 0 && line[at - 1] != ' ')) {
            return std::nullopt;
        }
        bytes += static_cast<char>(hexValue(high) << 4 | hexValue(low));
    }
    return bytes;
}

Result<std::string> readFrame(std::string_view line) {
    const std::size_t first = line.find_first_not_of(" \t");
    std::optional<std::string> bytes = plainHex(line.substr(first, line.find_last_not_of(" \t") + 1 - first));
    if (!bytes) {
        const ByteChoice choice = readBytes(line);
        if (!choice.taken) {
            return choice.taken.failure();
        }
        bytes = choice.taken->bytes;
    }
    if (bytes->size() < 2 || bytes->size() > maxFrameBytes) {
        return Failure{.fault = Fault::BadFrameLength, .number = maxFrameBytes};
    }
    return *bytes;
}

/// Adds the frame to `basis`, whose vectors are keyed by their first 1, unless it is an XOR of them.
bool extendBasis(std::map<std::size_t, Bits>& basis, const std::string& frame) {
    // With a 1 in front, only an odd number of frames can add up to another.
    Bits rest = concatenate(Bits::fromNumber(1, 1), Bits::fromBytes(frame));
    for (const auto& [first, known] : basis) {
        if (rest[first]) {
            rest = rest ^ known;
        }
    }
    return !rest.isZero() && basis.emplace(rest.nextOne(0), rest).second;
}

}  // namespace

bool holdsFrame(std::string_view line) {
    const std::string_view words = line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
    return !words.empty() && !words.starts_with('#') && !words.starts_with("//");
}

Result<Frames> readFrames(std::string_view typed) {
    if (typed.size() > maxTypedBytes) {
        return Failure{.fault = Fault::TextTooLong, .number = maxTypedBytes};
    }
    Frames frames;
    for (std::size_t number = 1; !typed.empty(); ++number) {
        const std::string_view line = typed.substr(0, typed.find_first_of("\r\n"));
        typed.remove_prefix(line.size());
        typed.remove_prefix(std::min<std::size_t>(typed.starts_with("\r\n") ? 2 : 1, typed.size()));
        if (!holdsFrame(line)) {
            continue;
        }
        Result<std::string> frame = frames.size() < maxFrames
                                        ? readFrame(line)
                                        : Failure{.fault = Fault::TooManyFrames, .number = maxFrames};
        if (!frame) {
            Failure failure = frame.failure();
            failure.line = number;
            failure.column = std::max<std::size_t>(failure.column, 1);
            return failure;
        }
        frames.push_back(std::move(*frame));
    }
    if (frames.empty()) {
        return Failure{Fault::NoFrames};
    }
    return frames;
}

std::uint64_t FrameLayout::valueOf(std::string_view frame) const {
    std::uint64_t value = 0;
    for (std::size_t count = 0; count < checkBytes(); ++count) {
        value = value << 8 | static_cast<unsigned char>(
                                 frame[frame.size() - (isLittleEndian ? count + 1 : checkBytes() - count)]);
    }
    return value;
}

FrameSet::FrameSet(const Frames& all) : frames(all), distinct(all.size()), isIndependent(all.size()) {
    std::iota(distinct.begin(), distinct.end(), 0);
    const auto key = [this](std::size_t index) {
        return std::pair(frames[index].size(), std::string_view(frames[index]));
    };
    std::ranges::stable_sort(distinct, {}, key);
    distinct.erase(std::ranges::unique(distinct, {}, key).begin(), distinct.end());

    // This many independent frames of one length are evidence enough; the rest are not counted.
    constexpr std::size_t maxCounted = 32;
    std::map<std::size_t, std::map<std::size_t, Bits>> bases;
    for (const std::size_t index : distinct) {
        std::map<std::size_t, Bits>& basis = bases[frames[index].size()];
        isIndependent[index] = basis.size() < maxCounted && extendBasis(basis, frames[index]);
    }
    // Each header that is tried costs a pass of Euclid's algorithm, whose time is quadratic in the length.
    constexpr std::size_t shortFrame = 256;
    constexpr std::size_t inShortFrames = 16;
    constexpr std::size_t inLongFrames = 4;
    maxSkip = frames[distinct[distinct.size() / 2]].size() <= shortFrame ? inShortFrames : inLongFrames;
}

double FrameSet::checkBits(std::size_t width, const std::vector<std::size_t>& outliers) const {
    const auto lost =
        std::ranges::count_if(outliers, [this](std::size_t index) { return isIndependent[index]; });
    return static_cast<double>(width) *
           static_cast<double>(std::count(isIndependent.begin(), isIndependent.end(), true) - lost);
}

std::size_t FrameSet::maxOutliers() const {
    constexpr std::size_t oneIn = 5;
    return distinct.size() < 3 ? 0 : std::max<std::size_t>(1, distinct.size() / oneIn);
}

double FrameSet::costOfOutliers(std::size_t count) const {
    return static_cast<double>(count) *
               std::log2(static_cast<double>(std::max<std::size_t>(distinct.size(), count)) /
                         static_cast<double>(std::max<std::size_t>(count, 1))) +
           (count > 0 ? 2 : 0);
}

double costOfSkip(std::size_t skip) {
    return skip == 0 ? 0 : 2 + std::log2(static_cast<double>(skip * (skip + 1))) / 2;
}

double costOfWidth(std::size_t width) {
    return width == 8 || width == 16 || width == 32 ? 1.5 : 4;
}

}  // namespace crclab
