#pragma once

#include "ui/figures/division/division_layout.h"

namespace crclab {

/// The long division or multiplication up to `clock`, as a LaTeX array, or as boxes if it is too large for
/// one.
QString latexWorking(const Trace& trace, const DivisionStyle& style, std::size_t clock);

}  // namespace crclab
