#include "core/practice/division_mistakes.h"
#include "core/practice/exercise_rules.h"
#include "core/practice/paper_exercise.h"

namespace crclab {

namespace {

class DivisionRules : public ExerciseRules {
public:
    DivisionRules()
        : ExerciseRules({.letter = 'D',
                         .key = "division",
                         .given = Given::Message,
                         .answerMode = AnswerMode::OnPaper,
                         .sizes = paperSizes}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division::ofMessage(exercise.word, exercise.generator).remainder();
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        return wrongRemainders(exercise, Side::Sender, mistake);
    }

    /// The whole codeword is accepted in place of the check bits.
    Marking markOtherAnswer(const Exercise& exercise, const Bits& given) const override {
        return {given == concatenate(exercise.word, answer(exercise))};
    }

    std::optional<Exercise> draw(Exercise exercise, Rng& /*rng*/, std::size_t /*flavour*/) const override {
        const Division division = Division::ofMessage(exercise.word, exercise.generator);
        const bool isUseful = isWorthDividing(division) && !division.remainder().isZero();
        return isUseful ? std::optional(exercise) : std::nullopt;
    }
};

}  // namespace

const ExerciseRules& divisionRules() {
    static const DivisionRules rules;
    return rules;
}

}  // namespace crclab
