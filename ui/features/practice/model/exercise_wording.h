#pragma once

#include <QStringList>

#include "core/notation/bit_order.h"
#include "core/practice/exercise_rules.h"
#include "ui/model/files/keywords.h"
#include "ui/model/text/chapter.h"

namespace crclab {

/// The texts of one kind of exercise, shared by the window, the terminal and worksheets.
class ExerciseWording {
public:
    virtual ~ExerciseWording() = default;

    virtual QString name() const = 0;
    /// What to do, in one sentence that needs no picture.
    virtual QString task(BitOrder order) const = 0;
    /// The given values other than the generator, one per line. `word` is the exercise's word as text.
    virtual QStringList givens(const Exercise& /*exercise*/, const QString& /*word*/,
                               BitOrder /*order*/) const {
        return {};
    }
    /// How the answer is typed where there is nothing to click.
    virtual QString typingRule(BitOrder order) const = 0;
    /// The answer with its reason.
    virtual QString solution(const Exercise& exercise, BitOrder order) const = 0;
    /// What a wrong answer would lead to, or where it first goes wrong.
    virtual QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const = 0;
    /// The hints, least revealing first. Empty for a long division, which gets hints line by line.
    virtual QStringList hints(const Exercise& /*exercise*/, BitOrder /*order*/) const { return {}; }
    /// The chapter of the guide that explains this kind of exercise.
    virtual Chapter chapter() const = 0;
};

const ExerciseWording& wordingOf(ExerciseKind kind);

/// The keyword of each kind of exercise, as used in commands and files.
Keywords<ExerciseKind, exerciseKinds.size()> exerciseWords();

// Each wording is defined in its own file.
const ExerciseWording& polynomialWording();
const ExerciseWording& divisionWording();
const ExerciseWording& checkWording();
const ExerciseWording& circuitWording();
const ExerciseWording& registerWording();
const ExerciseWording& syndromeWording();
const ExerciseWording& lookUpWording();
const ExerciseWording& tapsWording();
const ExerciseWording& matrixWording();
const ExerciseWording& detectionWording();

}  // namespace crclab
