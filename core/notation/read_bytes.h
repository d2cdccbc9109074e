#pragma once

#include <cstddef>
#include <string_view>

#include "core/algebra/bits.h"
#include "core/bounds.h"
#include "core/result.h"

namespace crclab {

// In all three, each byte's high bit comes first.

/// Reads bytes written in hex from UTF-8 text. docs/input.md lists the spellings.
Result<Bits> readHexBytes(std::string_view typed, std::size_t maxBits = maxMessageBits);

/// The bytes of UTF-8 text, exactly as it stands.
Result<Bits> readText(std::string_view typed, std::size_t maxBits = maxMessageBits);

Result<Bits> readRawBytes(std::string_view bytes, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
