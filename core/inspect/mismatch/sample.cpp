#include "core/inspect/mismatch/sample.h"

#include <algorithm>

namespace crclab {
namespace {

/// The length of Ethernet's preamble, or of a CRC-64 at the end.
constexpr std::size_t maxSkippedAtOneEnd = 8;
/// Enough for a start marker with a length, or a CRC-16 with an end marker.
constexpr std::size_t maxSkippedAtBothEnds = 4;

void addTextSamples(std::vector<Sample>& samples, const std::string& bytes) {
    const auto add = [&samples](const std::string& changed, Mistake mistake) {
        samples.push_back({Bits::fromBytes(changed), true, {mistake}});
    };
    for (const std::string ending : {"\n", "\r\n"}) {
        add(bytes + ending, Mistake::TrailingNewline);
        if (bytes.ends_with(ending)) {
            add(bytes.substr(0, bytes.size() - ending.size()), Mistake::NewlineDropped);
        }
    }
    add(bytes + '\0', Mistake::TrailingZero);
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        add(bytes.substr(0, zero), Mistake::CutAtZero);
    }
    // cksum appends the length, low byte first, of whatever it was given: with or without a newline.
    for (std::size_t index = 0, count = samples.size(); index < count; ++index) {
        Sample longer = samples[index];
        for (std::size_t length = longer.data.size() / 8; length > 0; length >>= 8) {
            longer.data.append(Bits::fromNumber(length & 0xFF, 8));
        }
        longer.mistakes.push_back(Mistake::LengthAppended);
        samples.push_back(std::move(longer));
    }
}

void addShorterSamples(std::vector<Sample>& samples, const std::string& bytes) {
    for (std::size_t leading = 0; leading <= maxSkippedAtOneEnd; ++leading) {
        for (std::size_t trailing = 0; trailing <= maxSkippedAtOneEnd; ++trailing) {
            const std::size_t skipped = leading + trailing;
            const bool both = leading > 0 && trailing > 0;
            if (skipped == 0 || skipped >= bytes.size() ||
                (both && std::max(leading, trailing) > maxSkippedAtBothEnds)) {
                continue;
            }
            Sample sample{.data = Bits::fromBytes(bytes.substr(leading, bytes.size() - skipped)),
                          .leadingBytes = leading,
                          .trailingBytes = trailing};
            if (leading > 0) {
                sample.mistakes.push_back(Mistake::LeadingBytesSkipped);
            }
            if (trailing > 0) {
                sample.mistakes.push_back(Mistake::TrailingBytesSkipped);
            }
            samples.push_back(std::move(sample));
        }
    }
}

/// A CRC unit that takes words gets each byte as a word of its own, or reads memory as little-endian words.
void addWordSamples(std::vector<Sample>& samples, const std::string& bytes) {
    for (const std::size_t size : {4U, 2U}) {
        const auto add = [&samples, size](const std::string& changed, Mistake mistake) {
            samples.push_back(
                {.data = Bits::fromBytes(changed), .mistakes = {mistake}, .wordBits = 8 * size});
        };
        for (const std::size_t place : {size - 1, std::size_t{0}}) {
            std::string widened(bytes.size() * size, '\0');
            for (std::size_t index = 0; index < bytes.size(); ++index) {
                widened[index * size + place] = bytes[index];
            }
            add(widened, Mistake::WidenedToWords);
        }
        std::string packed = bytes;
        for (std::size_t index = 0; index < bytes.size() && bytes.size() % size == 0; ++index) {
            packed[index] = bytes[index ^ (size - 1)];
        }
        if (packed != bytes) {
            add(packed, Mistake::PackedIntoWords);
        }
    }
}

}  // namespace

double Sample::surprise() const {
    constexpr double perFurtherByte = 0.5;
    const auto further = [](std::size_t count) {
        return static_cast<double>(std::max<std::size_t>(count, 1) - 1);
    };
    return surpriseOf(mistakes) + perFurtherByte * (further(leadingBytes) + further(trailingBytes));
}

void addByteSamples(std::vector<Sample>& samples) {
    if (!samples.front().isBytes) {
        return;
    }
    const std::string bytes = samples.front().data.bytes();
    addTextSamples(samples, bytes);
    addShorterSamples(samples, bytes);
    addWordSamples(samples, bytes);
}

}  // namespace crclab
