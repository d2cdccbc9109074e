#pragma once

#include <memory>

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

struct ExercisePicture {
    std::unique_ptr<Figure> (*make)(const Attempt& attempt, QSizeF panel, BitOrder order);
    std::optional<double> height{};  ///< what a figure that does not wrap can use, to keep the answer nearby
    bool repeatsGivens = false;      ///< then the window shows only the figure, a worksheet only the givens
    bool mirrors = true;  ///< mirrored when the lowest power is first; false if it handles the order itself
};

ExercisePicture pictureOf(ExerciseKind kind);

/// The picture of an exercise as far as it has come. Each figure keeps its own copy of the attempt.
FigureMaker exerciseFigure(const Attempt& attempt, BitOrder order, bool narrow = false);

/// The moment at which exerciseFigure() rests. Any other moment plays a clock of the attempt's trace.
Moment restingMoment(const Attempt& attempt);

}  // namespace crclab
