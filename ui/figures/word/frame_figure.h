#pragma once

#include "ui/model/scene/byte_frame.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A frame's bytes in hex, under the names of their fields. Each is the Target::bit of its first bit. A frame
/// that does not fit is cut to the bytes around `chosen`, and its CRC. During the clocks of the receiver's
/// trace, the byte that is entering is marked.
FigureMaker frameFigure(ByteFrame frame, std::size_t chosen);

}  // namespace crclab
