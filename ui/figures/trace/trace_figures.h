#pragma once

#include <memory>

#include "core/trace/trace.h"
#include "ui/figures/division/division_layout.h"
#include "ui/model/scene/staged_message.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/figure/figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// The fraction of a page's width that fits a short division in two columns beside its circuit.
constexpr double shareOfTwoColumns = 0.64;

/// The start, the clocks and the result; for a sender with a model, its stages around them.
Timeline timelineOf(const Trace& trace);

/// The size of the division's digits in this panel, if all of it fits.
std::optional<double> digitSizeWhenWhole(const Trace& trace, const ViewOptions& view, BitOrder order,
                                         QSizeF panel);

/// Where a division is shown.
enum class Placement { Page, Presented, Slide, Alone };

/// Whether the division continues in a second column when it reaches the foot of its panel.
bool divisionTakesColumns(const Trace& trace, Placement placement);

DivisionStyle divisionStyleOf(const ViewOptions& view, BitOrder order);

/// The three pictures of a trace, on its timeline.
struct TraceFigures {
    /// `flips` marks the bits of the word that the channel changed; it is aligned at the right. `staged`
    /// holds the values of a sender's message at each stage of its model.
    TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips, const ViewOptions& view,
                 BitOrder order, const std::shared_ptr<const StagedMessage>& staged = nullptr);

    const FigureMaker& divisionAt(Placement placement) const {
        return divisionTakesColumns(*trace_, placement) ? divisionInColumns_ : division;
    }

    FigureMaker division;  ///< in one column
    FigureMaker circuit;
    FigureMaker table;
    FigureMaker rowTable;  ///< with a row for each clock, whatever the panel

private:
    std::shared_ptr<const Trace> trace_;
    FigureMaker divisionInColumns_;
};

}  // namespace crclab
