#pragma once

#include "ui/figures/division/division_sheet.h"

namespace crclab {

void drawRows(DivisionSheet& sheet);
void drawSubtrahend(DivisionSheet& sheet, std::size_t subtraction);
/// The circled plus before the line that starts at `start`.
void drawSubtractionSign(DivisionSheet& sheet, QPointF start, Ink ink, double opacity);

}  // namespace crclab
