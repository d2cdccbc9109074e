#include "core/practice/division_slips.h"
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
                         .answering = Answering::OnPaper,
                         .sizes = paperSizes}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division::ofMessage(exercise.word, exercise.generator).remainder();
    }

    std::vector<Bits> answersAfter(const Exercise& exercise, HandSlip slip) const override {
        return divisionsAfter(exercise, Side::Sender, slip);
    }

    /// The whole codeword is accepted in place of the check bits.
    Marking markOtherAnswer(const Exercise& exercise, const Bits& given) const override {
        return {given == concatenate(exercise.word, answer(exercise))};
    }

    std::optional<Exercise> draw(Exercise exercise, Dice& /*dice*/, std::size_t /*flavour*/) const override {
        const Division division = Division::ofMessage(exercise.word, exercise.generator);
        if (!isWorthDividing(division) || division.remainder().isZero()) {
            return std::nullopt;
        }
        return exercise;
    }
};

}  // namespace

const ExerciseRules& divisionRules() {
    static const DivisionRules rules;
    return rules;
}

}  // namespace crclab
