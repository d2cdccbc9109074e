#include "core/cyclic/cyclic_code.h"
#include "core/practice/exercise_rules.h"

namespace crclab {
namespace {

Bits rowAfterRow(const BitMatrix& rows) {
    Bits all;
    for (const Bits& row : rows) {
        all.append(row);
    }
    return all;
}

CyclicCode codeOf(const Exercise& exercise) {
    return {exercise.generator, exercise.word.size()};
}

class MatrixRules : public ExerciseRules {
public:
    MatrixRules()
        : ExerciseRules({.letter = 'M',
                         .key = "matrix",
                         .given = Given::DataBits,
                         .answerMode = AnswerMode::ByFilling,
                         .sizes = {{{{3, 4}, {3, 4}}, {{4, 5}, {4, 5}}, {{5, 6}, {6, 7}}}}}) {}

    /// [I P], row after row.
    Bits answer(const Exercise& exercise) const override {
        return rowAfterRow(codeOf(exercise).generatorMatrix());
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        if (mistake == HandMistake::NotSystematic) {
            return {rowAfterRow(codeOf(exercise).shifts())};
        }
        return ExerciseRules::wrongAnswers(exercise, mistake);
    }

    std::optional<Exercise> draw(Exercise exercise, Rng& /*rng*/, std::size_t /*flavour*/) const override {
        exercise.word = Bits(exercise.word.size());
        return wrongAnswers(exercise, HandMistake::NotSystematic).front() == answer(exercise)
                   ? std::nullopt
                   : std::optional(exercise);
    }

    Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t /*pick*/) const override {
        if (exercise.word.size() * codeOf(exercise).wordBits() > maxExerciseBits) {
            return ExerciseError::MatrixTooLarge;
        }
        exercise.word = Bits(exercise.word.size());
        return exercise;
    }
};

}  // namespace

const ExerciseRules& matrixRules() {
    static const MatrixRules rules;
    return rules;
}

}  // namespace crclab
