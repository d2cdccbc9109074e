#pragma once

#include <optional>
#include <vector>

#include "core/bytes/read_result.h"

namespace crclab {

/// One number of a list, before its radix is decided.
struct Token {
    Text whole{};
    Text digits{};       ///< hex digits, perhaps with underscores between them
    unsigned radix = 0;  ///< given by a prefix or suffix; 0 if there is neither
    bool negative = false;
    std::optional<char> character{};  ///< set for one character in single quotes
};

struct Tokens {
    std::vector<Token> list;
    bool hasCommas = false;
    bool hasSpaces = false;
    Text firstDotted{};          ///< the first dot between two numbers, with a digit on each side
    bool looksLikeCode = false;  ///< the list has casts or debugger output
    bool isJoined = false;       ///< has a separator that only hex bytes use, as in 28-3C

    bool hasDots() const { return !firstDotted.empty(); }
};

/// With `isCode`, braces may be nested and an underscore is part of its number.
Result<Tokens, ParseError> splitTokens(Text text, bool isCode, const ByteRequest& request);

}  // namespace crclab
