#pragma once

#include <vector>

#include "core/algebra/bits.h"
#include "core/notation/bit_order.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A bit or a byte in a box.
struct BoxedCell {
    QString text;
    Ink ink = Ink::Text;
    bool marked = false;  ///< flipped or different: filled with the colour of errors
    std::optional<Target> target{};
    QString label{};  ///< above the box
};

struct CellRow {
    QString name;
    std::vector<BoxedCell> cells;
    QString note{};  ///< after the cells
    Ink noteInk = Ink::Muted;
    bool isResult = false;  ///< drawn under a rule
};

/// The cells of `bits` in reading order. `decorate` completes the cell of each index, counted from the
/// highest power.
std::vector<BoxedCell> bitCells(const Bits& bits, BitOrder order,
                                const std::function<void(BoxedCell& cell, std::size_t index)>& decorate);

/// A few rows of cells, one under another and as large as the panel allows. If any row has a note, room is
/// kept for every row's, so that no cell moves when a note changes.
FigureMaker cellFigure(std::vector<CellRow> rows);

}  // namespace crclab
