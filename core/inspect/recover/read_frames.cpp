#include "core/inspect/recover/read_frames.h"

#include <algorithm>
#include <optional>
#include <span>

#include "core/bounds.h"
#include "core/bytes/comments.h"
#include "core/bytes/read_bytes.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

struct FrameLine {
    std::string_view text;
    std::size_t number = 0;  ///< from 1

    std::string_view withoutBlanks() const {
        const std::size_t first = text.find_first_not_of(" \t");
        return text.substr(first, text.find_last_not_of(" \t") + 1 - first);
    }
    Failure placed(Failure failure) const {
        failure.line = number;
        failure.column = std::max<std::size_t>(failure.column, 1);
        return failure;
    }
};

std::string_view withoutIndent(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

/// The line that opens or closes a block of code in Markdown. It may name a language.
bool isCodeFence(std::string_view line) {
    constexpr std::string_view fence = "```";
    const std::string_view words = withoutIndent(line);
    return words.starts_with(fence) &&
           words.find_first_not_of("abcdefghijklmnopqrstuvwxyz \t", fence.size()) == std::string_view::npos;
}

/// The start of a line that holds no frame, if it could be one; else empty.
std::string excerptIfData(std::string_view line) {
    const Result<std::u32string> decoded = decodeUtf8(line);
    const Text comment = decoded ? trimmed(*decoded) : Text();
    return contentOf(comment) == CommentContent::Prose ? std::string() : excerptOf(comment);
}

/// Stops after one line more than is allowed.
std::vector<FrameLine> frameLinesOf(std::string_view typed, std::string& droppedComment) {
    std::vector<FrameLine> lines;
    for (std::size_t number = 1; !typed.empty() && lines.size() <= maxFrames; ++number) {
        const std::string_view line = typed.substr(0, typed.find_first_of("\r\n"));
        typed.remove_prefix(line.size());
        typed.remove_prefix(std::min<std::size_t>(typed.starts_with("\r\n") ? 2 : 1, typed.size()));
        if (holdsFrame(line)) {
            lines.push_back({line, number});
        } else if (droppedComment.empty() && !isCodeFence(line)) {
            droppedComment = excerptIfData(line);
        }
    }
    return lines;
}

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

bool hasFrameLength(const std::string& bytes) {
    return bytes.size() >= 2 && bytes.size() <= maxFrameBytes;
}

Result<ByteReading> readFrame(const FrameLine& line) {
    std::optional<std::string> plain = plainHex(line.withoutBlanks());
    ByteChoice choice = plain ? ByteChoice{ByteReading{std::move(*plain)}} : readBytes(line.text);
    // Frames are often followed by a comment with the value that the device showed.
    if (!choice.taken && std::ranges::any_of(choice.others, [](const ByteReading& other) {
            return !other.droppedComment.empty();
        })) {
        choice = readBytes(line.text, ByteFormat::Hex, {Assumption::Labelled});
    }
    if (!choice.taken && choice.taken.failure().fault != Fault::Empty) {
        return line.placed(choice.taken.failure());
    }
    if (!choice.taken || !hasFrameLength(choice.taken->bytes)) {
        return line.placed({.fault = Fault::BadFrameLength, .number = maxFrameBytes});
    }
    return std::move(choice.taken);
}

/// Whether most of the line is spaced pairs of hex digits. A fault in such a line is a slip, and not text.
bool isMostlySpacedHex(const FrameLine& frameLine) {
    const std::string_view line = frameLine.withoutBlanks();
    const auto isHexAt = [line](std::size_t at) { return isHexDigit(static_cast<unsigned char>(line[at])); };
    std::size_t pairs = 0;
    for (std::size_t at = 2; at < line.size(); ++at) {
        const bool followsPair = isHexAt(at - 1) && isHexAt(at - 2) && (at == 2 || line[at - 3] == ' ');
        pairs += followsPair && line[at] == ' ' ? 1 : 0;
    }
    return 6 * pairs >= line.size();
}

Result<Frames> framesOfBytes(std::span<const FrameLine> lines, std::string& droppedComment) {
    Frames frames;
    for (const FrameLine& line : lines) {
        Result<ByteReading> frame = readFrame(line);
        if (!frame) {
            return frame.failure();
        }
        if (droppedComment.empty()) {
            droppedComment = frame->droppedComment;
        }
        frames.push_back(std::move((*frame).bytes));
    }
    return frames;
}

Frames framesOfText(std::span<const FrameLine> lines) {
    Frames frames;
    for (const FrameLine& line : lines) {
        frames.emplace_back(line.withoutBlanks());
    }
    const auto isHex = [](const Framing& framing) { return framing.notation != Framing::Binary; };
    const bool mayBeText = frames.size() > 1 && std::ranges::all_of(frames, hasFrameLength) &&
                           std::ranges::any_of(framingsOf(frames), isHex);
    return mayBeText ? frames : Frames();
}

/// Whether more than half of the first few lines pass the test.
template <typename Test>
bool mostLines(std::span<const FrameLine> lines, Test test) {
    constexpr std::size_t sampled = 16;
    const std::span<const FrameLine> sample = lines.first(std::min(sampled, lines.size()));
    return 2 * static_cast<std::size_t>(std::ranges::count_if(sample, test)) > sample.size();
}

}  // namespace

bool holdsFrame(std::string_view line) {
    const std::string_view words = withoutIndent(line);
    return !words.empty() && !words.starts_with('#') && !words.starts_with("//") && !isCodeFence(words);
}

TypedFrames readFrames(std::string_view typed) {
    constexpr std::size_t maxDoubtfulLine = 256;
    if (typed.size() > maxTypedBytes) {
        return {Failure{.fault = Fault::TextTooLong, .number = maxTypedBytes}};
    }
    std::string droppedComment;
    const std::vector<FrameLine> lines = frameLinesOf(typed, droppedComment);
    if (lines.empty()) {
        return {Failure{Fault::NoFrames}};
    }
    if (lines.size() > maxFrames) {
        return {lines.back().placed({.fault = Fault::TooManyFrames, .number = maxFrames})};
    }
    TypedFrames read{framesOfBytes(lines, droppedComment)};
    read.droppedComment = droppedComment;
    if (mostLines(lines, isMostlySpacedHex)) {
        return read;
    }
    read.isPlainlyText = !read.bytes && mostLines(lines, [](const FrameLine& line) {
        const Result<ByteReading> bytes = readFrame(line);
        return !bytes && bytes.failure().fault != Fault::SeveralReadings;
    });
    if (read.isPlainlyText ||
        mostLines(lines, [](const FrameLine& line) { return line.text.size() <= maxDoubtfulLine; })) {
        read.text = framesOfText(lines);
    }
    return read;
}

}  // namespace crclab
