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
    std::optional<std::size_t> power{};  ///< when it is not the column's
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

/// A division being drawn for one frame: how far it has come, what is in sight, and the pen.
struct DivisionSheet {
    DivisionSheet(const Trace& shown, const Bits& flipped, const DivisionLayout& places, const Frame& wanted);

    /// Writes the cells that are in sight, and an ellipsis where some are not.
    void write(const CellRun& run);
    /// A line across `columns`, cut to `band`.
    void rule(Range columns, double y, const Band& band, Ink ink, double opacity);
    /// The box around `columns` of a line; null when it is out of sight.
    QRectF box(Range columns, std::size_t line) const;

    /// Line 0 stays at the top of the view; the others scroll.
    double lineY(std::size_t line) const { return layout.lines().centre(line) + (line == 0 ? scroll : 0); }
    double lineOpacity(double y) const { return down.opacity(y, layout.digitType().size); }
    /// A digit at an edge fades only while it moves.
    double fading(double inSight) const;
    Cell dividendCell(std::size_t column) const;

    const Trace& trace;
    const Division& division;
    const Bits* dividend;  ///< as it is written, which differs before a model's stages have changed it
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
    bool nextBitDown = false;  ///< the bit after those taken has come down already
    bool verdictDue = false;   ///< what is boxed is the remainder, though nothing is concluded from it

    double scroll;            ///< how far the header has moved down to stay in sight
    double divisorShift = 0;  ///< how far the divisor has moved sideways to stay in sight
    Band across;              ///< of the rows
    Band header;              ///< of the dividend, which shares its line with the divisor
    Band down;                ///< of the rows, under the header
    Drawing drawing;
};

// The layers of the picture, from back to front.
void drawBackdrops(DivisionSheet& sheet);
void drawHeader(DivisionSheet& sheet);
void drawRows(DivisionSheet& sheet);
void drawOutcome(DivisionSheet& sheet);
void drawCaptions(DivisionSheet& sheet);
/// All of them.
void drawDivision(DivisionSheet& sheet);

// Parts of the layers.
Grid divisorGrid(const DivisionSheet& sheet);
void drawSubtrahend(DivisionSheet& sheet, std::size_t subtraction);
/// The circled plus before the line that starts at `start`.
void drawSubtractionSign(DivisionSheet& sheet, QPointF start, Ink ink, double opacity);

}  // namespace crclab
