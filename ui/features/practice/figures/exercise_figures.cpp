#include "ui/features/practice/figures/exercise_figures.h"

#include "core/notation/write.h"
#include "ui/features/practice/figures/blank_matrix_figure.h"
#include "ui/features/practice/figures/gates_figure.h"
#include "ui/features/practice/figures/look_up_figure.h"
#include "ui/features/practice/figures/places_figure.h"
#include "ui/features/practice/figures/working_figure.h"
#include "ui/figures/circuit/circuit_figure.h"
#include "ui/figures/word/cell_figure.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {

namespace {

std::unique_ptr<Figure> makeRegisterFigure(const Attempt& attempt, QSizeF panel, BitOrder /*order*/) {
    return std::make_unique<CircuitFigure>(attempt.trace(), Bits(), panel,
                                           CircuitOptions{.asking = !attempt.isOver()});
}

std::unique_ptr<Figure> makeErrorFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    const Bits& error = attempt.exercise().word;
    return cellFigure({{{}, bitCells(error, order, [&error](BoxedCell& cell, std::size_t index) {
                            cell.marked = error[index];
                            cell.ink = Ink::Muted;
                            cell.label = u'x' + qString(writeSuperscript(error.size() - 1 - index));
                        })}})(panel);
}

}  // namespace

ExercisePicture pictureOf(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return {.make = makePlacesFigure, .height = 220, .repeatsGivens = true};
    case ExerciseKind::Division:
    case ExerciseKind::Check:
        return {makeWorkingFigure};
    case ExerciseKind::Circuit:
    case ExerciseKind::Taps:
        return {makeGatesFigure, 200};
    case ExerciseKind::Register:
        return {makeRegisterFigure, 240};
    case ExerciseKind::Syndrome:
        return {makePlacesFigure, 320};
    case ExerciseKind::LookUp:
        return {.make = makeLookUpFigure, .height = 230, .repeatsGivens = true, .mirrors = false};
    case ExerciseKind::Detection:
        return {.make = makeErrorFigure, .height = 120, .mirrors = false};
    case ExerciseKind::Matrix:
        return {.make = makeBlankMatrixFigure, .height = 330, .mirrors = false};
    }
    Q_UNREACHABLE();
}

FigureMaker exerciseFigure(const Attempt& attempt, BitOrder order, bool narrow) {
    ExercisePicture picture = pictureOf(attempt.kind());
    if (narrow && picture.make == makeWorkingFigure) {
        picture.make = makeNarrowWorkingFigure;
    }
    return mirrored([attempt, picture, order](QSizeF panel) { return picture.make(attempt, panel, order); },
                    picture.mirrors && isLowFirst(order));
}

Moment restingMoment(const Attempt& attempt) {
    if (attempt.asksAboutClock()) {
        return {attempt.exercise().clock + (attempt.isOver() ? 1 : 0)};
    }
    if (!attempt.working() || attempt.isWriting()) {
        return {};
    }
    return {attempt.trace()->clockCount() + (attempt.isOver() ? 1 : 0)};
}

}  // namespace crclab
