#pragma once

#include <functional>
#include <vector>

#include "ui/render/export/view.h"

namespace crclab {

/// One side's division, circuit and clock table, for exports. The side's inputs must be valid.
struct TraceSheet {
    TraceSheet(const SceneValues& values, Side side, ExportSource base);

    ExportSource source;  ///< includes the trace and its timeline
    Narration narration;
    SheetPlan::Card division;
    SheetPlan::Card circuit;
    SheetPlan::Card table;
    FigureMaker animatedDivision;  ///< for slides and animations of the division alone
    SheetPlan plan;                ///< the layout of the whole page
};

/// A View::Maker that calls `make` with the side's TraceSheet, or fails naming the invalid input.
View::Maker fromTraceSheet(Side side, std::function<SourceResult(const SceneValues&, TraceSheet)> make);

/// The page, its three figures, and the strip above them.
std::vector<View> traceViews(Side side, View page, View strip);

}  // namespace crclab
