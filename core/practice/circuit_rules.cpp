#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

/// The answers with every gate one flip-flop too far left or right. The gate at the input may move too, or
/// stay in place.
std::vector<Bits> gatesOnePlaceOff(const Exercise& exercise) {
    const std::size_t degree = exercise.degree();
    const Bits& terms = exercise.generator.bits();
    const Bits inner = concatenate(terms.slice(1, degree - 1), Bits(1));
    const Bits atInput = terms.lowest(1);
    const auto left = [degree](const Bits& gates) { return concatenate(gates, Bits(1)).lowest(degree); };
    const auto withInput = [&](const Bits& gates) {
        return concatenate(gates.slice(0, degree - 1), atInput);
    };
    const Bits right = inner.slice(0, degree - 1).lowest(degree);
    // In the last answer, the highest term has a gate too, and the constant term has none.
    std::vector<Bits> all{left(terms), withInput(left(inner)), withInput(right), terms.slice(0, degree)};
    // A gate moved off the end is lost, and with too few left the mistake cannot be recognised.
    std::erase_if(all, [&](const Bits& gates) {
        return gates.weight() < inner.weight() || gates.slice(0, degree - 1).isZero();
    });
    return all;
}

class CircuitRules : public ExerciseRules {
public:
    CircuitRules()
        : ExerciseRules({.letter = 'C',
                         .key = "circuit",
                         .given = Given::Nothing,
                         .answerMode = AnswerMode::ByPlacing,
                         .sizes = {{{{3, 5}}, {{6, 7}}, {{8, 9}}}}}) {}

    /// A 1 for each flip-flop that has a gate before it, highest power first.
    Bits answer(const Exercise& exercise) const override {
        return exercise.generator.bits().lowest(exercise.degree());
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        if (mistake == HandMistake::GatesOnWrongSide) {
            return gatesOnePlaceOff(exercise);
        }
        if (mistake != HandMistake::Reversed) {
            return {};
        }
        return {answer(exercise).reversed(), exercise.generator.bits().reversed().lowest(exercise.degree())};
    }
};

}  // namespace

const ExerciseRules& circuitRules() {
    static const CircuitRules rules;
    return rules;
}

}  // namespace crclab
