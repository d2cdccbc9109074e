#pragma once

#include <QPainter>

#include "ui/figures/drawing.h"
#include "ui/theme/theme.h"

namespace crclab {

/// Paints a drawing so that the figure's point `origin` lands on the painter's (0, 0).
/// The mapping is done here in doubles: a long division is far larger than a paint device's range.
void paint(QPainter& painter, const Drawing& drawing, const Theme& theme, QPointF origin, double scale);

}  // namespace crclab
