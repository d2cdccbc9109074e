#pragma once

#include <memory>

#include "ui/features/code/model/code_walk.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/figure/figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// The pictures of a program's run, all on its timeline.

using SharedWalk = std::shared_ptr<const CodeWalk>;

Timeline timelineOf(const ProgramRun& run);

/// The source, with the line that has just run and the values of its variables.
FigureMaker programFigure(SharedWalk walk);
/// What one turn does to the register, bit under bit.
FigureMaker turnFigure(SharedWalk walk);
/// The 256 entries.
FigureMaker lookupFigure(SharedWalk walk);
/// The eight clocks that a look-up replaces.
FigureMaker eightClocksFigure(SharedWalk walk);
/// The premultiplied circuit, on the clock that the loop is in.
FigureMaker loopCircuitFigure(const SharedWalk& walk);
/// The division that gives the entry being made.
FigureMaker entryDivisionFigure(SharedWalk walk, PaperLayout layout);

/// For what line `line` of a turn brings: 0 before it, and 1 once it has run.
double arrivalOf(std::size_t line, RunPlace place, Moment moment);

}  // namespace crclab
