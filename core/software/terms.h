#pragma once

#include "core/software/dialect.h"
#include "core/software/program.h"

namespace crclab {

/// An XOR of many terms has a line for each.
WrittenTerm writeTerm(const Expression& expression, const Dialect& dialect);

}  // namespace crclab
