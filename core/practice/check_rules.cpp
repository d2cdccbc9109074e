#include "core/practice/division_mistakes.h"
#include "core/practice/exercise_rules.h"
#include "core/practice/paper_exercise.h"

namespace crclab {

namespace {

class CheckRules : public ExerciseRules {
public:
    CheckRules()
        : ExerciseRules({.letter = 'W',
                         .key = "check",
                         .given = Given::ReceivedWord,
                         .answerMode = AnswerMode::OnPaper,
                         .sizes = paperSizes,
                         .endsInVerdict = true}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division(exercise.word, exercise.generator).remainder();
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        return wrongRemainders(exercise, Side::Receiver, mistake);
    }

    /// Half of the words are damaged.
    std::optional<Exercise> draw(Exercise exercise, Rng& rng, std::size_t flavour) const override {
        exercise.word = Division::ofMessage(exercise.word, exercise.generator).codeword();
        if (flavour % 2 == 1) {
            exercise.word.flip(rng.in({1, exercise.word.size() - 1}));
        }
        return isWorthDividing({exercise.word, exercise.generator}) ? std::optional(exercise) : std::nullopt;
    }
};

}  // namespace

const ExerciseRules& checkRules() {
    static const CheckRules rules;
    return rules;
}

}  // namespace crclab
