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

    bool exposes(const Exercise& exercise, HandMistake mistake) const override {
        const Bits& terms = exercise.generator.bits();
        return mistake == HandMistake::DroppedTerm ? terms.weight() < terms.size()
                                                   : ExerciseRules::exposes(exercise, mistake);
    }

    Marking markOtherAnswer(const Exercise& exercise, const Bits& given) const override {
        if (lacksZeros(given, answer(exercise))) {
            return {false, {HandMistake::DroppedTerm}};
        }
        return {};
    }
};

}  // namespace

const ExerciseRules& polynomialRules() {
    static const PolynomialRules rules;
    return rules;
}

}  // namespace crclab
