#include "ui/features/practice/model/exercise_wording.h"

namespace crclab {

const ExerciseWording& wordingOf(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return polynomialWording();
    case ExerciseKind::Division:
        return divisionWording();
    case ExerciseKind::Check:
        return checkWording();
    case ExerciseKind::Circuit:
        return circuitWording();
    case ExerciseKind::Register:
        return registerWording();
    case ExerciseKind::Syndrome:
        return syndromeWording();
    case ExerciseKind::LookUp:
        return lookUpWording();
    case ExerciseKind::Taps:
        return tapsWording();
    case ExerciseKind::Matrix:
        return matrixWording();
    case ExerciseKind::Detection:
        return detectionWording();
    }
    Q_UNREACHABLE();
}

Keywords<ExerciseKind, exerciseKinds.size()> exerciseWords() {
    Keywords<ExerciseKind, exerciseKinds.size()> words{};
    for (std::size_t index = 0; index < exerciseKinds.size(); ++index) {
        words.entries[index] = {traitsOf(exerciseKinds[index]).key, exerciseKinds[index]};
    }
    return words;
}

}  // namespace crclab
