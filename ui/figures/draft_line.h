#pragma once

#include "ui/figures/division_sheet.h"
#include "ui/practice/attempt.h"

namespace crclab {

/// Where the line being written starts.
struct DraftPlace {
    Grid grid;
    std::size_t first = 0;
    double y = 0;
};

/// The attempt's line as a text field, with its selection and its first wrong digit. Returns its box.
QRectF drawDraftLine(DivisionSheet& sheet, const Attempt& attempt, const DraftPlace& place, bool withCaret);

}  // namespace crclab
