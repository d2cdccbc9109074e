#include "ui/figures/exercise_figures.h"

#include "core/practice/look_up.h"
#include "ui/figures/circuit_figure.h"
#include "ui/figures/sum_figure.h"
#include "ui/language/tr.h"

namespace crclab {

namespace {

std::unique_ptr<Figure> makeRegisterFigure(const Attempt& attempt, QSizeF panel) {
    return std::make_unique<CircuitFigure>(attempt.trace(), Bits(), panel,
                                           CircuitOptions{.asking = !attempt.isOver()});
}

/// The two sums, with what is not given left blank until the exercise is over.
std::unique_ptr<Figure> makeLookUpFigure(const Attempt& attempt, QSizeF panel) {
    const LookUpStep step(attempt.exercise());
    const double worked = attempt.isOver() ? 1 : 0;
    const std::vector<SumRow> rows{
        {Tr::tr("register"), step.before, Ink::Remainder},
        {Tr::tr("next byte"), step.byte, Ink::Message},
        {.name = Tr::tr("index"),
         .bits = step.index(),
         .ink = Ink::Quotient,
         .opacity = worked,
         .isResult = true},
        {.name = Tr::tr("shifted register"),
         .bits = step.shifted(),
         .ink = Ink::Remainder,
         .opacity = worked,
         .startsSum = true},
        {.name = Tr::tr("entry"), .bits = step.entry(step.index()), .ink = Ink::Generator, .opacity = worked},
        {.name = Tr::tr("new register"),
         .bits = attempt.exercise().answer(),
         .ink = Ink::Remainder,
         .opacity = worked,
         .isResult = true}};
    return makeSumFigure([rows](Moment /*moment*/) { return rows; }, step.before.size(), {{}}, panel);
}

}  // namespace

ExercisePicture pictureOf(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return {.make = makePlacesFigure, .height = 220, .restatesGivens = true, .isPrinted = false};
    case ExerciseKind::Division:
    case ExerciseKind::Check:
        return {makeWorkingFigure};
    case ExerciseKind::Circuit:
        return {makeGatesFigure, 200};
    case ExerciseKind::Register:
        return {makeRegisterFigure, 240};
    case ExerciseKind::Syndrome:
        return {makePlacesFigure, 320};
    case ExerciseKind::LookUp:
        return {.make = makeLookUpFigure, .height = 220, .isPrinted = false};
    }
    Q_UNREACHABLE();
}

FigureMaker exerciseFigure(const Attempt& attempt) {
    return [attempt](QSizeF panel) { return pictureOf(attempt.kind()).make(attempt, panel); };
}

Moment restingMoment(const Attempt& attempt) {
    if (attempt.isAtAClock()) {
        return {attempt.exercise().clock + (attempt.isOver() ? 1 : 0)};
    }
    if (!attempt.working() || attempt.isWriting()) {
        return {};
    }
    return {attempt.trace()->clockCount() + (attempt.isOver() ? 1 : 0)};
}

}  // namespace crclab
