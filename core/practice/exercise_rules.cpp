#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

constexpr const ExerciseRules* findRules(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return &polynomialRules();
    case ExerciseKind::Division:
        return &divisionRules();
    case ExerciseKind::Check:
        return &checkRules();
    case ExerciseKind::Circuit:
        return &circuitRules();
    case ExerciseKind::Register:
        return &registerRules();
    case ExerciseKind::Syndrome:
        return &syndromeRules();
    case ExerciseKind::LookUp:
        return &lookUpRules();
    case ExerciseKind::Taps:
        return &tapsRules();
    case ExerciseKind::Matrix:
        return &matrixRules();
    case ExerciseKind::Detection:
        return &detectionRules();
    }
    return nullptr;
}

static_assert(findRules(static_cast<ExerciseKind>(exerciseKinds.size())) == nullptr,
              "exerciseKinds lacks a kind");

}  // namespace

const ExerciseRules& rulesOf(ExerciseKind kind) {
    return *findRules(kind);
}

}  // namespace crclab
