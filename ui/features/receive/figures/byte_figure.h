#pragma once

#include "ui/model/scene/byte_frame.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The bits of one byte as it is written, and as it is sent, where they can be flipped. The byte is the one
/// whose bit is pointed at, or else `chosen`. The figure is as high as a WordFigure.
FigureMaker byteFigure(ByteFrame frame, std::size_t chosen);

}  // namespace crclab
