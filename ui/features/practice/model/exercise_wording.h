#pragma once

#include <QStringList>

#include "core/practice/exercise_rules.h"
#include "ui/model/files/keywords.h"
#include "ui/model/text/chapter.h"

namespace crclab {

/// What is said about one kind of exercise, in the window, the terminal and worksheets alike.
class ExerciseWording {
public:
    virtual ~ExerciseWording() = default;

    virtual QString name() const = 0;
    /// What to do, in one sentence that needs no picture.
    virtual QString task(BitOrder order) const = 0;
    /// The values beside the generator, a line each. `word` is the exercise's, written out.
    virtual QStringList givens(const Exercise& exercise, const QString& word, BitOrder order) const = 0;
    /// How the answer is typed where there is nothing to click.
    virtual QString typingRule(BitOrder order) const = 0;
    /// The answer with its reason.
    virtual QString solution(const Exercise& exercise, BitOrder order) const = 0;
    /// What a wrong answer would lead to, or where it first goes wrong.
    virtual QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const = 0;
    /// The gentlest first. A long division has none here: it gets them line by line.
    virtual QStringList hints(const Exercise& exercise, BitOrder order) const = 0;
    /// The one that explains it.
    virtual Chapter chapter() const = 0;
};

const ExerciseWording& wordingOf(ExerciseKind kind);

/// The kinds' keys in commands and files.
Keywords<ExerciseKind, exerciseKinds.size()> exerciseWords();

// Each in a file of its own.
const ExerciseWording& polynomialWording();
const ExerciseWording& divisionWording();
const ExerciseWording& checkWording();
const ExerciseWording& circuitWording();
const ExerciseWording& registerWording();
const ExerciseWording& syndromeWording();
const ExerciseWording& lookUpWording();
const ExerciseWording& tapsWording();
const ExerciseWording& matrixWording();

}  // namespace crclab
