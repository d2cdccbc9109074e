#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// The figure enlarged, text and all, until the panel is only `least` for it.
FigureMaker magnified(FigureMaker maker, QSizeF least);

}  // namespace crclab
