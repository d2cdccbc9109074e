#pragma once

#include <memory>

#include "core/division/trace.h"
#include "ui/figures/figure.h"
#include "ui/lesson/view_options.h"

namespace crclab {

/// The three pictures of a trace.
struct TraceFigures {
    /// `flips` marks dividend bits that the channel changed; it is aligned at the right.
    TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips, const ViewOptions& view);

    FigureMaker division;
    FigureMaker circuit;
    FigureMaker table;
};

}  // namespace crclab
