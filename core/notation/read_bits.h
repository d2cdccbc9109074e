#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/algebra/bits.h"
#include "core/bounds.h"
#include "core/notation/bit_order.h"
#include "core/result.h"

namespace crclab {

/// Where the term or bit for x^power stands in a text.
struct TermSpan {
    std::size_t power = 0;
    Span span{};

    bool operator==(const TermSpan&) const = default;
};

enum class Spelling {
    Digits,
    Polynomial,
    Hex,
    Product,  ///< (x + 1)(x^3 + x + 1)
    Powers,   ///< (4, 1, 0)
    Octal,
    NoTopTerm,  ///< of a generator: digits without the first 1
    Circuit,    ///< of a generator: RRXRX
};

/// What is being read. Some spellings are accepted for a generator but not for a message.
enum class ValueKind { Message, Generator };

struct BitsReading {
    Bits bits{};
    Spelling spelling = Spelling::Digits;
    std::vector<TermSpan> terms{};  ///< complete for values no longer than a generator
    bool hasLookAlikes = false;     ///< such as O for 0
};

/// Reads bits or a polynomial from UTF-8 text. docs/input.md lists the spellings.
Result<BitsReading> readBits(std::string_view typed, BitOrder order, std::size_t maxBits = maxMessageBits);

/// Whether these are the terms of a polynomial that is written with its powers rising.
bool isRising(const std::vector<TermSpan>& terms);

class Scanner;

/// Like readBits(), for the rest of a scanner's text after unwrapValue() has narrowed it.
Result<BitsReading> readUnwrappedBits(Scanner& scanner, std::size_t maxBits, ValueKind kind, BitOrder order);

}  // namespace crclab
