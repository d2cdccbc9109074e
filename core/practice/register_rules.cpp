#include "core/division/division.h"
#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

class RegisterRules : public ExerciseRules {
public:
    RegisterRules()
        : ExerciseRules({.letter = 'R',
                         .key = "register",
                         .given = Given::Message,
                         .answering = Answering::Typed,
                         .sizes = {{{{3, 4}, {6, 8}}, {{5, 6}, {8, 10}}, {{7, 8}, {10, 12}}}},
                         .isAtAClock = true}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division::ofMessage(exercise.word, exercise.generator).partialRemainder(exercise.clock + 1);
    }

    std::vector<Bits> answersAfter(const Exercise& exercise, HandSlip slip) const override {
        if (slip == HandSlip::IgnoredFeedback) {
            return {exercise.nextRow().window.lowest(exercise.degree())};
        }
        if (slip == HandSlip::Reversed) {
            return {answer(exercise).reversed()};
        }
        return {};
    }

    bool givesItsAnswer(const Exercise& exercise) const override {
        return answer(exercise) == exercise.nextRow().window.slice(0, exercise.degree());
    }

    /// The feedback is 0 now and then, or students would learn to XOR without looking.
    std::optional<Exercise> draw(Exercise exercise, Dice& dice, std::size_t flavour) const override {
        exercise.clock = dice.in({exercise.degree() + 1, exercise.word.size() + 1});
        const Bits before =
            Division::ofMessage(exercise.word, exercise.generator).partialRemainder(exercise.clock);
        if (before[0] != (flavour != 0) || before.weight() < 2) {
            return std::nullopt;
        }
        return exercise;
    }

    Result<Exercise, ExerciseFault> adopt(Exercise exercise, std::size_t pick) const override {
        exercise.clock = exercise.degree() + pick % exercise.word.size();
        return exercise;
    }
};

}  // namespace

const ExerciseRules& registerRules() {
    static const RegisterRules rules;
    return rules;
}

}  // namespace crclab
