#include "ui/features/code/figures/code_panels.h"

#include <algorithm>

#include "ui/figures/trace/trace_views.h"
#include "ui/model/language/tr.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {

const std::array<CodePanel, 6>& codePanels() {
    static constexpr std::array<CodePanel, 6> panels{{
        {Solo::Program, ViewId("program"), [] { return Tr::tr("Program"); }},
        {Solo::Lookup, ViewId("lookup"), [] { return Tr::tr("Look-up table"); }},
        {Solo::Working, workingViewId, [] { return Tr::tr("This turn of the loop"); }},
        {Solo::Clocks, ViewId("clocks"),
         [] { return Tr::tr("The eight clocks that this look-up replaces"); }},
        {Solo::Circuit, circuitViewId, [] { return Tr::tr("Circuit"); }},
        {Solo::Division, divisionViewId, [] { return Tr::tr("This entry’s division"); }},
    }};
    return panels;
}

FigureMaker figureOf(Solo panel, const SharedWalk& walk, const ViewOptions& view) {
    switch (panel) {
    case Solo::Lookup:
        return lookupFigure(walk);
    case Solo::Working:
        return turnFigure(walk);
    case Solo::Clocks:
        return eightClocksFigure(walk);
    case Solo::Circuit:
        return mirrored(loopCircuitFigure(walk), view.mirroredCircuit);
    case Solo::Division:
        return entryDivisionFigure(walk, view.layout());
    default:
        return programFigure(walk);
    }
}

CodeLayout CodeLayout::of(CodePart part, std::size_t width) {
    const bool isLong = width > maxRoutineBits / 2;
    // The numbers are fractions: the upper panel's of its column, and the left column's of the page.
    switch (part) {
    case CodePart::Bits:
        return {{{{{Solo::Program}}, {{Solo::Circuit, Solo::Working}, width > byteBits ? 0.62 : 0.54}}},
                0.48};
    case CodePart::Table:
        return {{{{{Solo::Division}}, {{Solo::Lookup, Solo::Program}, width > 2 * byteBits ? 0.52 : 0.635}}},
                isLong ? 0.53 : 0.47};
    case CodePart::Bytes:
        break;
    }
    return {{{{{Solo::Program, Solo::Working}, 0.52}, {{Solo::Lookup, Solo::Clocks}, isLong ? 0.68 : 0.74}}},
            0.48};
}

bool CodeLayout::has(Solo panel) const {
    return std::ranges::any_of(
        columns, [panel](const CodeColumn& column) { return std::ranges::count(column.panels, panel) > 0; });
}

}  // namespace crclab
