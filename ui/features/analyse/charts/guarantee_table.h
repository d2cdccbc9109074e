#pragma once

#include "core/analyse/analysis.h"
#include "core/notation/bit_order.h"
#include "ui/render/figure/figure.h"

namespace crclab {

inline constexpr double guaranteeTableHeight = 196;

/// What each generator guarantees, a column each, in the colours that they have on the charts.
std::unique_ptr<Figure> makeGuaranteeTable(const std::vector<Analysis>& analyses, QSizeF panel,
                                           BitOrder order);

}  // namespace crclab
