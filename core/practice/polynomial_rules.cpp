#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

class PolynomialRules : public ExerciseRules {
public:
    PolynomialRules()
        : ExerciseRules({.letter = 'P',
                         .key = "polynomial",
                         .given = Given::Nothing,
                         .answerMode = AnswerMode::Typed,
                         .sizes = {{{{3, 6}}, {{7, 10}}, {{11, 16}}}}}) {}

    Bits answer(const Exercise& exercise) const override { return exercise.generator.bits(); }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        if (mistake == HandMistake::Reversed) {
            return {answer(exercise).reversed()};
        }
        return {};
    }

    Marking markOtherAnswer(const Exercise& exercise, const Bits& given) const override {
        if (lacksZeros(given, answer(exercise))) {
            return {false, {HandMistake::DroppedTerm}};
        }
        return {};
    }

    std::optional<Exercise> draw(Exercise exercise, Rng& /*rng*/, std::size_t /*flavour*/) const override {
        return exercise;
    }
};

}  // namespace

const ExerciseRules& polynomialRules() {
    static const PolynomialRules rules;
    return rules;
}

}  // namespace crclab
