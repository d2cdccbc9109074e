#pragma once

#include "ui/features/inspect/model/notes.h"
#include "ui/render/figure/figure.h"

namespace crclab {

FigureMaker notesFigure(Notes notes);

}  // namespace crclab
