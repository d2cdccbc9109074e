#pragma once

#include <memory>

#include "ui/figures/figure.h"
#include "ui/lesson/transmission.h"

namespace crclab {

/// The sent, damaged and repaired text side by side under running counts. Step i sends word i.
FigureMaker transmissionFigure(std::shared_ptr<const Transmission> transmission);

}  // namespace crclab
