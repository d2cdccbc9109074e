#pragma once

#include <memory>

#include "ui/features/inspect/model/file_report.h"
#include "ui/features/inspect/model/notes.h"
#include "ui/render/figure/figure.h"

namespace crclab {

using SharedDetail = std::shared_ptr<const ItemDetail>;

/// An item's bytes with their fields named. Each byte is a Target::bit, counted from the first that is shown.
/// `chosen` is a file offset.
FigureMaker bytesFigure(SharedDetail detail, std::optional<std::uint64_t> chosen);
/// The stored and the computed CRC, and the bits of the chosen byte. Each bit is a Target::bit, the highest
/// first.
FigureMaker crcPairFigure(SharedDetail detail, std::optional<std::uint64_t> chosen);
FigureMaker notesFigure(Notes notes);

}  // namespace crclab
