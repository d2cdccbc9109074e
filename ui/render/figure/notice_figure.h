#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// A sentence in the middle of the panel, in place of a figure that the scene's settings rule out.
FigureMaker noticeFigure(const QString& text);

}  // namespace crclab
