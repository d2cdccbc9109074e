#pragma once

#include "ui/features/inspect/model/file_report.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// An item's bytes with their fields named. Each byte is a Target::bit, counted from the first that is shown.
/// `chosen` is a file offset.
FigureMaker bytesFigure(SharedDetail detail, std::optional<std::uint64_t> chosen);

}  // namespace crclab
