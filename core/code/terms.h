#pragma once

#include "core/code/dialect.h"
#include "core/code/program.h"

namespace crclab {

/// An XOR of many terms has a line for each.
WrittenTerm writeTerm(const Expression& expression, const Dialect& dialect);

}  // namespace crclab
