#include "ui/figures/division/division_figure.h"

#include <utility>

#include "ui/figures/division/division_sheet.h"

namespace crclab {

DivisionFigure::DivisionFigure(std::shared_ptr<const Trace> trace, Bits flips, DivisionStyle style,
                               QSizeF panel, std::optional<Bits> dividend)
    : trace_(std::move(trace)),
      flips_(std::move(flips)),
      dividend_(std::move(dividend)),
      layout_(*trace_, style, panel) {}

Drawing DivisionFigure::draw(const Frame& frame) const {
    DivisionSheet sheet(*trace_, flips_, layout_, frame, dividend_);
    drawDivision(sheet);
    return std::move(sheet.drawing);
}

}  // namespace crclab
