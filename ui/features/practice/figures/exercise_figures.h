#pragma once

#include <memory>

#include "ui/features/practice/model/attempt.h"
#include "ui/render/figure/figure.h"

namespace crclab {

struct ExercisePicture {
    std::unique_ptr<Figure> (*make)(const Attempt& attempt, QSizeF panel, BitOrder order);
    std::optional<double> height{};  ///< the maximum useful height, to keep the answer nearby
    bool repeatsGivens = false;      ///< then the window shows only the figure, a worksheet only the givens
    bool mirrors = true;  ///< mirrored when the lowest power is first; false if it handles the order itself
};

ExercisePicture pictureOf(ExerciseKind kind);

/// The picture of an exercise as far as it has come. Each figure keeps its own copy of the attempt.
FigureMaker exerciseFigure(const Attempt& attempt, BitOrder order);

/// The moment at which exerciseFigure() rests. Any other moment plays a clock of the attempt's trace.
Moment restingMoment(const Attempt& attempt);

/// The student's division in the paper layout, with the line being written.
std::unique_ptr<Figure> makeWorkingFigure(const Attempt& attempt, QSizeF panel, BitOrder order);
/// A register with a place for a gate before each flip-flop.
std::unique_ptr<Figure> makeGatesFigure(const Attempt& attempt, QSizeF panel, BitOrder order);
/// A row of bits under their powers: those of a polynomial, or of a received word.
std::unique_ptr<Figure> makePlacesFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

/// The two sums of a table look-up with only the givens filled in, beside the candidate entries.
std::unique_ptr<Figure> makeLookUpFigure(const Attempt& attempt, QSizeF panel, BitOrder order);
/// An empty generator matrix, to be filled in.
std::unique_ptr<Figure> makeBlankMatrixFigure(const Attempt& attempt, QSizeF panel, BitOrder order);

}  // namespace crclab
