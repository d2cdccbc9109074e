#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

class CircuitRules : public ExerciseRules {
public:
    CircuitRules()
        : ExerciseRules({.letter = 'C',
                         .key = "circuit",
                         .given = Given::Nothing,
                         .answering = Answering::ByPlacing,
                         .sizes = {{{{3, 5}}, {{6, 7}}, {{8, 9}}}}}) {}

    /// A 1 for each flip-flop that has a gate before it, highest power first.
    Bits answer(const Exercise& exercise) const override {
        return exercise.generator.bits().lowest(exercise.degree());
    }

    std::vector<Bits> answersAfter(const Exercise& exercise, HandSlip slip) const override {
        if (slip != HandSlip::Reversed) {
            return {};
        }
        return {answer(exercise).reversed(), exercise.generator.bits().reversed().lowest(exercise.degree())};
    }

    std::optional<Exercise> draw(Exercise exercise, Dice& /*dice*/, std::size_t /*flavour*/) const override {
        return exercise;
    }
};

}  // namespace

const ExerciseRules& circuitRules() {
    static const CircuitRules rules;
    return rules;
}

}  // namespace crclab
