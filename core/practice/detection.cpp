#include "core/practice/detection.h"

#include <algorithm>

#include "core/practice/division_mistakes.h"
#include "core/practice/exercise_rules.h"
#include "core/receive/diagnosis.h"

namespace crclab {
namespace {

/// Whether x + 1 divides the generator.
bool catchesOddCounts(const Generator& generator) {
    return generator.bits().weight() % 2 == 0;
}

/// Flips the two ends of a burst of this extent at a random place, and `inner` bits between them.
Bits randomBurst(Rng& rng, std::size_t length, std::size_t extent, std::size_t inner) {
    Bits error(length);
    const std::size_t first = rng.in({0, length - extent});
    error.set(first, true);
    error.set(first + extent - 1, true);
    while (error.weight() < 2 + inner) {
        error.set(first + rng.in({1, extent - 2}), true);
    }
    return error;
}

/// The generator at one random place, or the sum of it at two.
Bits randomMultiple(Rng& rng, std::size_t length, const Bits& generator) {
    Bits error(length);
    for (std::size_t copies = rng.in({1, 2}); copies > 0; --copies) {
        error = error ^ concatenate(generator, Bits(rng.in({0, length - generator.size()})));
    }
    return error;
}

class DetectionRules : public ExerciseRules {
public:
    DetectionRules()
        : ExerciseRules({.letter = 'E',
                         .key = "detection",
                         .given = Given::ErrorPattern,
                         .answerMode = AnswerMode::ByChoosing,
                         .sizes = {{{{3, 4}, {9, 10}}, {{4, 5}, {11, 13}}, {{6, 8}, {14, 16}}}}}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division(exercise.word, exercise.generator).remainder();
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        return wrongRemainders(exercise, Side::Receiver, mistake);
    }

    bool exposes(const Exercise& exercise, HandMistake mistake) const override {
        const Diagnosis found = diagnose(exercise.word, exercise.generator);
        switch (mistake) {
        case HandMistake::OddWithoutFactor:
            return found.weight % 2 == 1 && !catchesOddCounts(exercise.generator);
        case HandMistake::BurstTooLong:
            return found.extent == found.maxBurst + 1;
        case HandMistake::OverlookedMultiple:
            return found.isMissed();
        default:
            return ExerciseRules::exposes(exercise, mistake);
        }
    }

    /// A quarter each: a short burst, three scattered flips, a multiple of the generator, and a long burst.
    std::optional<Exercise> draw(Exercise exercise, Rng& rng, std::size_t flavour) const override {
        const std::size_t length = exercise.word.size();
        const std::size_t degree = exercise.degree();
        if (flavour == 0) {
            const std::size_t extent = rng.in({3, degree});
            exercise.word = randomBurst(rng, length, extent, rng.in({1, extent - 2}));
        } else if (flavour == 1) {
            // Most generators lack the factor x + 1, so most of those are drawn again.
            if (!catchesOddCounts(exercise.generator) && rng.in({0, 3}) != 0) {
                return std::nullopt;
            }
            exercise.word = randomBurst(rng, length, rng.in({degree + 2, length}), 1);
        } else if (flavour == 2) {
            exercise.word = randomMultiple(rng, length, exercise.generator.bits());
        } else {
            const std::size_t extent = rng.in({degree + 1, degree + 3});
            exercise.word = randomBurst(rng, length, extent, 2 * rng.in({0, 1}));
        }
        return exercise.word.isZero() ? std::nullopt : std::optional(exercise);
    }

    Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t /*pick*/) const override {
        if (exercise.word.isZero()) {
            return ExerciseError::NoError;
        }
        exercise.word = exercise.word.lowest(std::max(exercise.word.size(), exercise.degree() + 1));
        return exercise;
    }
};

bool holds(DetectionReason reason, const Diagnosis& found, const Generator& generator) {
    switch (reason) {
    case DetectionReason::SingleBit:
        return found.weight == 1 && found.maxBurst > 0;
    case DetectionReason::OddCount:
        return found.weight % 2 == 1 && catchesOddCounts(generator);
    case DetectionReason::ShortBurst:
        return found.extent <= found.maxBurst;
    case DetectionReason::WithinPeriod:
        return std::ranges::count(found.guarantees, ErrorClass::WithinPeriod) > 0;
    case DetectionReason::NoGuarantee:
        return !found.isMissed() && found.guarantees.empty();
    case DetectionReason::Missed:
        break;
    }
    return found.isMissed();
}

}  // namespace

Marking markReason(const Exercise& exercise, DetectionReason reason) {
    const Diagnosis found = diagnose(exercise.word, exercise.generator);
    if (holds(reason, found, exercise.generator)) {
        return {true};
    }
    Marking marking;
    if (reason == DetectionReason::OddCount && found.weight % 2 == 1) {
        marking.mistakes.push_back(HandMistake::OddWithoutFactor);
    } else if (reason == DetectionReason::ShortBurst) {
        marking.mistakes.push_back(HandMistake::BurstTooLong);
    }
    if (found.isMissed()) {
        marking.mistakes.push_back(HandMistake::OverlookedMultiple);
    }
    return marking;
}

const ExerciseRules& detectionRules() {
    static const DetectionRules rules;
    return rules;
}

}  // namespace crclab
