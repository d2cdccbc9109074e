#pragma once

#include <QRectF>

#include "ui/render/drawing/drawing.h"

namespace crclab {

/// The area to repaint when `after` replaces `before`. Null when they look the same.
QRectF changedArea(const Drawing& before, const Drawing& after);

/// The marks of `drawing` that can show in `area`.
Drawing marksIn(const Drawing& drawing, const QRectF& area);

}  // namespace crclab
