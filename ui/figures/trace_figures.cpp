#include "ui/figures/trace_figures.h"

#include "ui/figures/circuit_figure.h"
#include "ui/figures/division_figure.h"
#include "ui/figures/table_figure.h"

namespace crclab {

TraceFigures::TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips,
                           const ViewOptions& view)
    : division(
          [trace, flips, style = DivisionStyle{view.layout(), view.zeroRows(), view.powers, view.presenting}](
              QSizeF panel) { return std::make_unique<DivisionFigure>(trace, flips, style, panel); }),
      circuit([trace, flips, secret = view.predict](QSizeF panel) {
          return std::make_unique<CircuitFigure>(trace, flips, panel, secret);
      }),
      table([trace, flips](QSizeF panel) { return makeTableFigure(trace, flips, panel); }) {}

}  // namespace crclab
