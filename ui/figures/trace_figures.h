#pragma once

#include <memory>

#include "core/division/trace.h"
#include "ui/figures/figure.h"
#include "ui/lesson/view_options.h"

namespace crclab {

/// Whether the division of this degree needs the whole width, with the circuit under it.
constexpr bool isWide(std::size_t degree) {
    return degree > 8;
}

/// The three pictures of a trace.
struct TraceFigures {
    /// `flips` marks dividend bits that the channel changed; it is aligned at the right.
    TraceFigures(const std::shared_ptr<const Trace>& trace, const Bits& flips, const ViewOptions& view);

    FigureMaker division;
    FigureMaker circuit;
    FigureMaker table;
};

}  // namespace crclab
