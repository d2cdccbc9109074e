#pragma once

#include <memory>

#include "ui/features/code/model/code_walk.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/figure/figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// The figures below show one program run, and share its timeline.

using SharedWalk = std::shared_ptr<const CodeWalk>;

Timeline timelineOf(const ProgramRun& run);

/// The source, with the line that has just run and the values of its variables.
FigureMaker programFigure(SharedWalk walk);
/// What one loop iteration does to the register, as a column sum.
FigureMaker turnFigure(SharedWalk walk);
/// The look-up table's 256 entries.
FigureMaker lookupFigure(SharedWalk walk);
/// The eight clocks that a look-up replaces.
FigureMaker eightClocksFigure(SharedWalk walk);
/// The premultiplied circuit, on the clock that the loop is in.
FigureMaker loopCircuitFigure(const SharedWalk& walk);
/// The division that gives the table entry being computed.
FigureMaker entryDivisionFigure(SharedWalk walk, PaperLayout layout);

/// The progress of line `line` of a loop iteration: 0 before it, and 1 once it has run.
double lineProgress(std::size_t line, RunPosition place, Moment moment);

}  // namespace crclab
