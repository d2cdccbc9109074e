#pragma once

#include <optional>
#include <vector>

#include "core/bytes/findings.h"

namespace crclab {

/// One number of a list, before it is known what its digits mean.
struct Token {
    Text whole{};
    Text digits{};       ///< hex digits, perhaps with underscores between them
    unsigned radix = 0;  ///< that a prefix or suffix gives it; 0 if it has neither
    bool negative = false;
    std::optional<char> character{};  ///< when it is one character in single quotes
};

struct Tokens {
    std::vector<Token> list;
    bool hasCommas = false;
    bool hasSpaces = false;
    Text firstDotted{};          ///< the first dot between two numbers, with a digit on each side
    bool looksLikeCode = false;  ///< it has casts, or what a debugger prints
    bool isJoined = false;       ///< by a sign that only hex bytes have between them, as in 28-3C

    bool hasDots() const { return !firstDotted.empty(); }
};

/// In `isCode`, brackets may be nested and an underscore stays within its number.
Result<Tokens, Flaw> splitTokens(Text text, bool isCode, const ByteRequest& request);

}  // namespace crclab
