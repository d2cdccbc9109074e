#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

using RulesSource = const ExerciseRules& (*)();

constexpr std::optional<RulesSource> sourceOfRules(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return polynomialRules;
    case ExerciseKind::Division:
        return divisionRules;
    case ExerciseKind::Check:
        return checkRules;
    case ExerciseKind::Circuit:
        return circuitRules;
    case ExerciseKind::Register:
        return registerRules;
    case ExerciseKind::Syndrome:
        return syndromeRules;
    case ExerciseKind::LookUp:
        return lookUpRules;
    case ExerciseKind::Taps:
        return tapsRules;
    case ExerciseKind::Matrix:
        return matrixRules;
    }
    return std::nullopt;
}

static_assert(!sourceOfRules(static_cast<ExerciseKind>(exerciseKinds.size())), "exerciseKinds lacks a kind");

}  // namespace

const ExerciseRules& rulesOf(ExerciseKind kind) {
    return (*sourceOfRules(kind))();
}

}  // namespace crclab
