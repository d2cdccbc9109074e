#pragma once

#include <QColor>
#include <QGraphicsScene>

#include "ui/render/drawing/drawing.h"

namespace crclab {

/// The colour that stands for `ink` in a scene that will be recorded, so that one recording suits every
/// theme.
QColor placeholderColour(Ink ink);

/// What the scene shows, as plain marks that any thread can paint, in any theme and format. Transforms and
/// clips are already applied to them, and each text item is one centred label. Main thread only.
Drawing recordScene(QGraphicsScene& scene);

}  // namespace crclab
