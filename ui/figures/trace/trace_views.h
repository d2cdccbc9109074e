#pragma once

#include <functional>
#include <vector>

#include "ui/render/export/view.h"

namespace crclab {

inline constexpr ViewId divisionViewId{"division"};
inline constexpr ViewId circuitViewId{"circuit"};
inline constexpr ViewId tableViewId{"table"};

/// One side's division, circuit and clock table, as exports show them. The side's fields must be readable.
struct TraceSheet {
    TraceSheet(const SceneValues& values, Side side, Subject base);

    Subject subject;  ///< with the trace and its timeline
    Narration narration;
    SheetPlan::Card division;
    SheetPlan::Card circuit;
    SheetPlan::Card table;
    FigureMaker divisionInColumns;
    SheetPlan plan;  ///< of the whole page
};

/// Makes a view from the side's sheet, or says which field cannot be read.
View::Maker fromTraceSheet(Side side, std::function<MadeSubject(const SceneValues&, TraceSheet)> make);

/// The page, its three figures, and the strip above them.
std::vector<View> traceViews(Side side, View page, View strip);

}  // namespace crclab
