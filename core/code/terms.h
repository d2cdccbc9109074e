#pragma once

#include "core/code/dialect.h"
#include "core/code/program.h"

namespace crclab {

/// Writes an expression in a dialect. An XOR of more than two terms gets a line for each.
WrittenTerm writeTerm(const Expression& expression, const Dialect& dialect);

}  // namespace crclab
