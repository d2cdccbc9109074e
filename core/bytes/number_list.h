#pragma once

#include "core/bytes/declaration.h"
#include "core/bytes/read_result.h"

namespace crclab {

/// What the text around a list of numbers says about how to read it.
struct ListContext {
    char32_t bracket = 0;  ///< the opening bracket, or 0
    bool isCode = false;   ///< numbers follow the rules of source code
    bool saysDecimal = false;
    ElementType type = ElementType::Unknown;
};

/// The readings of numbers in a row: as hex groups, as decimals, and as words in either order.
ReadResult readNumberList(Text text, const ListContext& context, const ByteRequest& request);

}  // namespace crclab
