#include "ui/figures/exercise_figures.h"

#include "ui/figures/circuit_figure.h"

namespace crclab {

FigureMaker exerciseFigure(const Attempt& attempt) {
    return [attempt](QSizeF panel) -> std::unique_ptr<Figure> {
        switch (attempt.kind()) {
        case ExerciseKind::Division:
        case ExerciseKind::Check:
            return makeWorkingFigure(attempt, panel);
        case ExerciseKind::Circuit:
            return makeGatesFigure(attempt, panel);
        case ExerciseKind::Register:
            return std::make_unique<CircuitFigure>(attempt.trace(), Bits(), panel, true);
        default:
            return makePlacesFigure(attempt, panel);
        }
    };
}

Moment restingMoment(const Attempt& attempt) {
    if (attempt.kind() == ExerciseKind::Register) {
        return {attempt.exercise().clock + (attempt.isOver() ? 1 : 0)};
    }
    if (!attempt.working() || attempt.isWriting()) {
        return {};
    }
    return {attempt.trace()->clockCount() + (attempt.isOver() ? 1 : 0)};
}

}  // namespace crclab
