#include <algorithm>

#include "core/circuit/parallel_circuit.h"
#include "core/division/division.h"
#include "core/practice/exercise_rules.h"

namespace crclab {

namespace {

/// The syndrome of each single-bit error in the word, indexed by power.
std::vector<Bits> singleSyndromes(const Exercise& exercise) {
    return BlockCode{exercise.generator, exercise.word.size() - exercise.degree()}.syndromes();
}

class SyndromeRules : public ExerciseRules {
public:
    SyndromeRules()
        : ExerciseRules({.letter = 'S',
                         .key = "syndrome",
                         .given = Given::ReceivedWord,
                         .answerMode = AnswerMode::ByClicking,
                         .sizes = {{{{3, 3}, {4, 4}}, {{4, 4}, {6, 9}}, {{5, 5}, {11, 16}}}}}) {}

    /// The error pattern, as long as the word.
    Bits answer(const Exercise& exercise) const override {
        const std::vector<Bits> syndromes = singleSyndromes(exercise);
        const auto found =
            std::ranges::find(syndromes, Division(exercise.word, exercise.generator).remainder());
        Bits error(exercise.word.size());
        error.flipPower(static_cast<std::size_t>(found - syndromes.begin()));
        return error;
    }

    /// The flip is in the message, because the syndrome of a check bit would show the place at a glance.
    std::optional<Exercise> draw(Exercise exercise, Rng& rng, std::size_t /*flavour*/) const override {
        const std::size_t flipped = rng.in({0, exercise.word.size() - 1});
        exercise.word = Division::ofMessage(exercise.word, exercise.generator).codeword();
        exercise.word.flip(flipped);
        const std::vector<Bits> syndromes = singleSyndromes(exercise);
        return std::ranges::count(syndromes, syndromes.front()) == 1 ? std::optional(exercise) : std::nullopt;
    }

    /// Flips one bit if the word is intact.
    Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t pick) const override {
        const std::vector<Bits> syndromes = singleSyndromes(exercise);
        const auto isUnique = [&syndromes](const Bits& syndrome) {
            return !syndrome.isZero() && std::ranges::count(syndromes, syndrome) == 1;
        };
        if (const Bits found = Division(exercise.word, exercise.generator).remainder(); !found.isZero()) {
            if (!isUnique(found)) {
                return ExerciseError::NotOneError;
            }
            return exercise;
        }
        for (std::size_t tried = 0; tried < syndromes.size(); ++tried) {
            if (const std::size_t power = (pick + tried) % syndromes.size(); isUnique(syndromes[power])) {
                exercise.word.flipPower(power);
                return exercise;
            }
        }
        return ExerciseError::NoUniqueSyndrome;
    }
};

}  // namespace

const ExerciseRules& syndromeRules() {
    static const SyndromeRules rules;
    return rules;
}

}  // namespace crclab
