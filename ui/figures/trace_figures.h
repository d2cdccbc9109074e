#pragma once

#include <memory>

#include "core/trace/trace.h"
#include "ui/figures/figure.h"
#include "ui/playback/timeline.h"
#include "ui/scene/view_options.h"

namespace crclab {

/// Whether the division of this degree needs the whole width, with the circuit under it.
constexpr bool isWide(std::size_t degree) {
    return degree > 8;
}

/// The start, the clocks and the result; for a sender with a model, its stages around them.
Timeline timelineOf(const Trace& trace);

/// The three pictures of a trace, on its timeline.
struct TraceFigures {
    /// `flips` marks the bits of the word that the channel changed; it is aligned at the right.
    TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips, const ViewOptions& view);

    FigureMaker division;
    FigureMaker circuit;
    FigureMaker table;
    FigureMaker rowTable;  ///< with a row for each clock, whatever the panel
};

}  // namespace crclab
