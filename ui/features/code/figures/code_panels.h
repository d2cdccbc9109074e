#pragma once

#include <array>
#include <vector>

#include "ui/features/code/figures/code_figures.h"
#include "ui/model/scene/ids.h"

namespace crclab {

inline constexpr ViewId programViewId{"program"};
inline constexpr ViewId lookupViewId{"lookup"};
inline constexpr ViewId workingViewId{"working"};
inline constexpr ViewId clocksViewId{"clocks"};

/// Describes a panel of the Code page, for both the window and exports.
struct CodePanel {
    ViewId view;
    int digit;  ///< of the key that maximizes it
    QString (*title)();
};

const std::array<CodePanel, 6>& codePanels();
FigureMaker figureOf(ViewId panel, const SharedWalk& walk, const ViewOptions& view);

/// One or two panels, one over the other.
struct CodeColumn {
    std::vector<ViewId> panels;
    double topShare = 1;  ///< the upper panel's fraction of the column's height
};

struct CodeLayout {
    static CodeLayout of(CodePart part, std::size_t width);
    bool has(MaximizedPanel panel) const;

    std::array<CodeColumn, 2> columns;
    double leftShare = 0.5;
};

}  // namespace crclab
