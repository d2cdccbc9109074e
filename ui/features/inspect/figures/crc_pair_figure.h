#pragma once

#include "ui/features/inspect/model/file_report.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The stored and the computed CRC, and the bits of the chosen byte. Each bit is a Target::bit, the highest
/// first.
FigureMaker crcPairFigure(SharedDetail detail, std::optional<std::uint64_t> chosen);

}  // namespace crclab
