#include "core/practice/exercise_rules.h"

namespace crclab {
namespace {

class TapsRules : public ExerciseRules {
public:
    TapsRules()
        : ExerciseRules({.letter = 'G',
                         .key = "taps",
                         .given = Given::Nothing,
                         .answerMode = AnswerMode::Typed,
                         .sizes = {{{{3, 5}}, {{6, 7}}, {{8, 9}}}},
                         .hidesGenerator = true}) {}

    Bits answer(const Exercise& exercise) const override { return exercise.generator.bits(); }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        const Bits& terms = exercise.generator.bits();
        const Bits gates = terms.lowest(exercise.degree());
        switch (mistake) {
        case HandMistake::Reversed:
            return {terms.reversed()};
        case HandMistake::DroppedTopTerm:
            return {gates};
        case HandMistake::GatesOnWrongSide: {
            // The student gives each inner gate the power of the flip-flop that feeds it.
            Bits lowered = gates.slice(0, exercise.degree() - 1).lowest(terms.size());
            lowered.set(0, true);
            lowered.set(exercise.degree(), true);
            return {lowered};
        }
        default:
            return {};
        }
    }
};

}  // namespace

const ExerciseRules& tapsRules() {
    static const TapsRules rules;
    return rules;
}

}  // namespace crclab
