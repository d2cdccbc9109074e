#pragma once

#include "core/trace/trace.h"
#include "ui/features/guided/figures/activity.h"
#include "ui/figures/word/cell_figure.h"

namespace crclab {

/// The word that was sent, and under it the word with its `flips`, which can be clicked.
std::vector<CellRow> sentAndReceived(const Bits& sent, const Bits& flips, std::size_t checkBits,
                                     BitOrder order);
/// A division in bits with all its rows of zeros. `flips` is aligned at the right.
FigureMaker plainDivisionFigure(const std::shared_ptr<const Trace>& trace, const Bits& flips,
                                const ViewOptions& view, BitOrder order, bool namesRegister);
/// The typed digits as bits, or feedback on why they are none.
Result<Bits, Feedback> readTypedDigits(const QString& typed, BitOrder order);
/// Says what is wrong with `given` as the XOR of two rows of one length.
Feedback faultInXor(const Bits& top, const Bits& bottom, const Bits& given, BitOrder order);
Feedback prompt(const QString& detail);

}  // namespace crclab
