#pragma once

#include "ui/figures/division/division_sheet.h"

namespace crclab {

void drawBackdrops(DivisionSheet& sheet);
void drawOutcome(DivisionSheet& sheet);
void drawCaptions(DivisionSheet& sheet);

}  // namespace crclab
