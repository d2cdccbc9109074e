#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/algebra/bits.h"
#include "core/bounds.h"
#include "core/result.h"

namespace crclab {

/// Where the term or bit for x^power stands in a text.
struct TermSpan {
    std::size_t power = 0;
    Span span{};

    bool operator==(const TermSpan&) const = default;
};

enum class Spelling { Digits, Polynomial, Hex };

struct BitsReading {
    Bits bits{};
    Spelling spelling = Spelling::Digits;
    std::vector<TermSpan> terms{};  ///< complete for values no longer than a generator
};

/// Reads bits or a polynomial from UTF-8 text. docs/input.md lists the spellings.
Result<BitsReading> readBits(std::string_view typed, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
