#pragma once

#include <memory>

#include "ui/model/scene/staged_message.h"
#include "ui/render/figure/figure.h"

namespace crclab {

inline constexpr double stageFigureHeight = 102;

/// A model's stages in a row, each with its switch and its value, above the bits that the present stage
/// changes. A value stays hidden until its stage is reached.
FigureMaker stageFigure(std::shared_ptr<const StagedMessage> staged);
/// Like stageFigure(), but in several rows and as large as the panel allows.
FigureMaker largeStageFigure(std::shared_ptr<const StagedMessage> staged);

}  // namespace crclab
