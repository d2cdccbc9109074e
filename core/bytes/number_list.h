#pragma once

#include "core/bytes/declaration.h"
#include "core/bytes/findings.h"

namespace crclab {

/// What the text around a list of numbers says about them.
struct ListContext {
    char32_t bracket = 0;  ///< the opening one, if there is any
    bool isCode = false;   ///< a number means what it does in a program
    bool saysDecimal = false;
    ElementType type = ElementType::Unknown;
};

/// The readings of numbers in a row: as hex groups, as decimals, and as words in either order.
Findings readNumberList(Text text, const ListContext& context, const ByteRequest& request);

}  // namespace crclab
