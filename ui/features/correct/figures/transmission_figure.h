#pragma once

#include <memory>

#include "ui/features/correct/model/transmission.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The sent, damaged and repaired text side by side under running counts. Step i sends word i.
FigureMaker transmissionFigure(std::shared_ptr<const Transmission> transmission);

}  // namespace crclab
