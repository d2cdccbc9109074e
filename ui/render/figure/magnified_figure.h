#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// Scales the figure up, text included, until `minSize` just fits in the panel.
FigureMaker magnified(FigureMaker maker, QSizeF minSize);

}  // namespace crclab
