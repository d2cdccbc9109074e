#pragma once

#include "core/inspect/mismatch/seen_value.h"
#include "core/standard/model.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The value that was seen above the CRC that the model gives, byte by byte, with the bytes that differ
/// marked. A value that was typed as bytes is compared with the bytes on the wire, and any other with the
/// number.
FigureMaker mismatchFigure(const SeenValue& seen, const Model& model, const Bits& crc);

}  // namespace crclab
