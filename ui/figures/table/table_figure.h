#pragma once

#include <memory>

#include "core/notation/bit_order.h"
#include "core/trace/trace.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The clock table: a column for each clock when the register's bits fit the panel's height, and otherwise a
/// row for each clock.
std::unique_ptr<Figure> makeTableFigure(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel,
                                        BitOrder order);

std::unique_ptr<Figure> makeRowTable(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel,
                                     BitOrder order);

}  // namespace crclab
