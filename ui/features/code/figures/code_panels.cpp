#include "ui/features/code/figures/code_panels.h"

#include <algorithm>
#include <map>

#include "ui/features/code/figures/eight_clocks_figure.h"
#include "ui/features/code/figures/lookup_table_figure.h"
#include "ui/features/code/figures/program_figure.h"
#include "ui/features/code/figures/turn_figure.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {

const std::array<CodePanel, 6>& codePanels() {
    static constexpr std::array<CodePanel, 6> panels{{
        //: Noun: title of the panel with the source code
        {programViewId, 6, [] { return CodeTr::tr("Program"); }},
        {lookupViewId, 7, [] { return CodeTr::tr("Look-up table"); }},
        {workingViewId, 8, [] { return CodeTr::tr("This turn of the loop"); }},
        {clocksViewId, 9, [] { return CodeTr::tr("The eight clocks that this look-up replaces"); }},
        {circuitViewId, 2, [] { return CodeTr::tr("Circuit"); }},
        //: Panel title; the entry is one of the look-up table
        {divisionViewId, 1, [] { return CodeTr::tr("This entry’s division"); }},
    }};
    return panels;
}

FigureMaker figureOf(ViewId panel, const SharedWalk& walk, const ViewOptions& view) {
    if (panel == circuitViewId) {
        return mirrored(loopCircuitFigure(walk), view.mirroredCircuit);
    }
    if (panel == divisionViewId) {
        return entryDivisionFigure(walk, view.layout());
    }
    const std::map<ViewId, FigureMaker (*)(SharedWalk)> figures{{programViewId, programFigure},
                                                                {lookupViewId, lookupFigure},
                                                                {workingViewId, turnFigure},
                                                                {clocksViewId, eightClocksFigure}};
    return figures.at(panel)(walk);
}

CodeLayout CodeLayout::of(CodePart part, std::size_t width) {
    const bool isLong = width > maxRoutineBits / 2;
    // The numbers are fractions: the upper panel's of its column, and the left column's of the page.
    switch (part) {
    case CodePart::Bits:
        return {{{{{programViewId}}, {{circuitViewId, workingViewId}, width > byteBits ? 0.62 : 0.54}}},
                0.48};
    case CodePart::Table:
        return {{{{{divisionViewId}}, {{lookupViewId, programViewId}, width > 2 * byteBits ? 0.52 : 0.635}}},
                isLong ? 0.53 : 0.47};
    case CodePart::Bytes:
        break;
    }
    return {{{{{programViewId, workingViewId}, 0.52}, {{lookupViewId, clocksViewId}, isLong ? 0.68 : 0.74}}},
            0.48};
}

bool CodeLayout::has(MaximizedPanel panel) const {
    return std::ranges::any_of(
        columns, [panel](const CodeColumn& column) { return std::ranges::count(column.panels, panel) > 0; });
}

}  // namespace crclab
