#pragma once

#include <string_view>

#include "core/inspect/recover/framing.h"
#include "core/result.h"

namespace crclab {

inline constexpr std::size_t maxFrames = 10'000;
inline constexpr std::size_t maxFrameBytes = 4096;

/// The two ways to read lines as frames.
struct TypedFrames {
    Result<Frames> bytes;
    Frames text{};  ///< the lines' own characters, if they end in what may be a check value in hex
    bool isPlainlyText = false;    ///< most lines are not bytes in any notation
    std::string droppedComment{};  ///< the start of a comment that could be data, if there is one
};

/// False for an empty line, and one that starts with # or //.
bool holdsFrame(std::string_view line);
/// Reads one frame per line.
TypedFrames readFrames(std::string_view typed);

}  // namespace crclab
