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
                         .answerMode = AnswerMode::Typed,
                         .sizes = {{{{3, 4}, {6, 8}}, {{5, 6}, {8, 10}}, {{7, 8}, {10, 12}}}},
                         .asksAboutClock = true}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division::ofMessage(exercise.word, exercise.generator).partialRemainder(exercise.clock + 1);
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        if (mistake == HandMistake::IgnoredFeedback) {
            return {exercise.nextRow().window.lowest(exercise.degree())};
        }
        return ExerciseRules::wrongAnswers(exercise, mistake);
    }

    bool revealsAnswer(const Exercise& exercise) const override {
        return answer(exercise) == exercise.nextRow().window.slice(0, exercise.degree());
    }

    /// The feedback is 0 now and then, or students would learn to XOR without looking.
    std::optional<Exercise> draw(Exercise exercise, Rng& rng, std::size_t flavour) const override {
        exercise.clock = rng.in({exercise.degree() + 1, exercise.word.size() + 1});
        const Bits before =
            Division::ofMessage(exercise.word, exercise.generator).partialRemainder(exercise.clock);
        return before[0] == (flavour != 0) && before.weight() >= 2 ? std::optional(exercise) : std::nullopt;
    }

    Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t pick) const override {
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
