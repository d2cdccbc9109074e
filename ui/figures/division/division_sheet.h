#pragma once

#include <functional>
#include <optional>

#include "ui/figures/division/division_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// One digit of a division, or one term in its polynomial form.
struct Cell {
    bool bit = false;
    Ink ink = Ink::Text;
    bool bold = false;
    double opacity = 1;
    bool flipped = false;
    std::optional<Target> target{};
    std::optional<std::size_t> power{};  ///< set when it differs from the column's power
};

/// A run of cells on one line.
struct CellRun {
    Grid grid;
    Range cells;
    double y = 0;
    Band band;
    std::function<Cell(std::size_t)> cellAt;
    double opacity = 1;
    double scale = 1;  ///< of the digits
};

/// The state for drawing one frame of a division: progress, visible area and drawing helpers.
struct DivisionSheet {
    /// `staged`, if set, is shown in place of the dividend and must outlive the sheet.
    DivisionSheet(const Trace& shown, const Bits& flipped, const DivisionLayout& places, const Frame& wanted,
                  const std::optional<Bits>& staged = {});

    /// Writes the cells that are in sight, and an ellipsis where some are not.
    void write(const CellRun& run);
    /// A line across `columns`, cut to `band`.
    void rule(Range columns, double y, const Band& band, Ink ink, double opacity);
    /// The box around `columns` of a line; null when it is out of sight.
    QRectF box(Range columns, std::size_t line) const;

    /// Line 0 stays at the top of the view; the others scroll.
    double lineY(std::size_t line) const { return layout.lines().centre(line) + (line == 0 ? scroll : 0); }
    double lineOpacity(double y) const { return down.opacity(y, layout.digitFont().size); }
    /// Rounds a partial opacity down at rest, so that a digit at an edge fades only in motion.
    double fadeOpacity(double edgeFade) const;
    Cell dividendCell(std::size_t column) const;

    const Trace& trace;
    const Division& division;
    const Bits* dividend;  ///< as displayed; differs from the trace's until the model's stages have run
    const Bits& flips;
    const DivisionLayout& layout;
    const Frame& frame;

    bool finished;                   ///< the clocks are over and the result is being shown
    std::size_t taken;               ///< dividend bits used once this step is complete
    Moment clock;                    ///< the present clock; at rest when finished
    std::optional<std::size_t> row;  ///< the row that the present clock works on

    bool continued = false;  ///< the rows above these are in sight, in another column

    // For a division that is being written by hand.
    bool divisorWritten = true;
    std::size_t dividendWritten = SIZE_MAX;
    bool nextBitDown = false;  ///< the next dividend bit has already been brought down
    bool verdictDue = false;   ///< the box holds the final remainder, but the verdict is not shown yet

    double scroll;            ///< how far the header has moved down to stay in sight
    double divisorShift = 0;  ///< how far the divisor has moved sideways to stay in sight
    Band across;              ///< the visible x range of the rows
    Band header;              ///< the visible x range of the dividend, which shares its line with the divisor
    Band down;                ///< the visible y range of the rows, under the header
    Drawing drawing;
};

/// Draws the backdrops, the header, the rows, the outcome and the captions.
void drawDivision(DivisionSheet& sheet);

}  // namespace crclab
