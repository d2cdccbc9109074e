#pragma once

#include "ui/figures/division/division_sheet.h"

namespace crclab {

void drawHeader(DivisionSheet& sheet);
Grid divisorGrid(const DivisionSheet& sheet);

}  // namespace crclab
