#pragma once

#include "ui/features/practice/model/attempt.h"
#include "ui/figures/division/division_sheet.h"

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
