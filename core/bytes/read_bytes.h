#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "core/algebra/bits.h"
#include "core/bounds.h"
#include "core/bytes/byte_reading.h"
#include "core/result.h"

namespace crclab {

struct ByteChoice {
    /// The chosen reading, or Fault::SeveralReadings if the text is ambiguous.
    Result<ByteReading> taken;
    /// The other readings, each with only the assumptions that tell the readings apart.
    std::vector<ByteReading> others{};
    /// For an ambiguous text, the one of `others` that a caller who cannot ask the user may take, if it says
    /// so and names the rest.
    std::optional<std::size_t> fallback{};
};

/// Reads bytes from UTF-8 text, and accounts for every character. docs/input.md lists the spellings.
/// Of several readings, it takes the one that has the most of the `chosen` assumptions.
ByteChoice readBytes(std::string_view typed, ByteFormat format = ByteFormat::Hex,
                     const Assumptions& chosen = {}, std::size_t maxBits = maxMessageBits);

// readText() and readRawBytes() put each byte's high bit first.

/// The bytes of UTF-8 text, exactly as it stands.
Result<Bits> readText(std::string_view typed, std::size_t maxBits = maxMessageBits);

Result<Bits> readRawBytes(std::string_view bytes, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
