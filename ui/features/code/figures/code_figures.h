#pragma once

#include <memory>

#include "ui/features/code/model/code_walk.h"
#include "ui/model/scene/view_options.h"
#include "ui/render/figure/figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// The Code page's figures all show one run of a program, and share its timeline.

using SharedWalk = std::shared_ptr<const CodeWalk>;

Timeline timelineOf(const ProgramRun& run);

/// The premultiplied circuit, on the clock that the loop is in.
FigureMaker loopCircuitFigure(const SharedWalk& walk);
/// The division that gives the table entry being computed.
FigureMaker entryDivisionFigure(SharedWalk walk, PaperLayout layout);

/// The progress of line `line` of a loop iteration: 0 before it, and 1 once it has run.
double lineProgress(std::size_t line, RunPosition place, Moment moment);

}  // namespace crclab
