#pragma once

#include "ui/model/text/notes.h"
#include "ui/render/figure/figure.h"

namespace crclab {

FigureMaker notesFigure(Notes notes);

}  // namespace crclab
