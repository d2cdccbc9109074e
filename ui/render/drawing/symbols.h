#pragma once

#include "ui/render/drawing/drawing.h"

/// Circuit symbols that more than one figure uses.
namespace crclab {

/// A circled plus that fills `box`.
void addXorSymbol(Drawing& drawing, const QRectF& box, Ink ink, Ink fill, double width, double opacity = 1);

/// A wire at 1 is darker and thicker. `scale` is 1 for a circuit of ordinary size.
Stroke wireStroke(const QPolygonF& path, bool high, bool arrow, double scale);

/// The dot where wires join.
Shape junctionDot(QPointF at, bool high, double scale);

}  // namespace crclab
