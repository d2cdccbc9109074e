#include "core/practice/look_up.h"

#include <set>

#include "core/practice/exercise_rules.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

class LookUpRules : public ExerciseRules {
public:
    LookUpRules()
        : ExerciseRules({.letter = 'T',
                         .key = "lookup",
                         .given = Given::Message,
                         .answerMode = AnswerMode::Typed,
                         .sizes = {{{{8, 8}, {16, 16}}, {{16, 16}, {24, 24}}, {{32, 32}, {40, 40}}}},
                         .isInHex = true}) {}

    Bits answer(const Exercise& exercise) const override {
        return Division::ofMessage(exercise.word, exercise.generator).remainder();
    }

    std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const override {
        const LookUpStep step(exercise);
        switch (mistake) {
        case HandMistake::IndexWithoutXor:
            return {step.shifted() ^ step.entry(step.highByte()), step.shifted() ^ step.entry(step.byte)};
        case HandMistake::WrongEndOfRegister:
            return {step.shifted() ^ step.entry(step.lowByte() ^ step.byte)};
        case HandMistake::ForgotShift:
            return {step.before ^ step.entry(step.index()), step.entry(step.index())};
        default:
            return {};
        }
    }

    /// Rejects zero bytes, which would hide a mistake.
    std::optional<Exercise> draw(Exercise exercise, Rng& /*rng*/, std::size_t /*flavour*/) const override {
        const LookUpStep step(exercise);
        const bool isUseful = !step.byte.isZero() && !step.highByte().isZero() && !step.index().isZero();
        return isUseful ? std::optional(exercise) : std::nullopt;
    }

    Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t /*pick*/) const override {
        if (exercise.word.size() % byteBits != 0 || exercise.degree() % byteBits != 0) {
            return ExerciseError::NotWholeBytes;
        }
        return exercise;
    }
};

}  // namespace

LookUpStep::LookUpStep(const Exercise& exercise)
    : generator(exercise.generator),
      before(plainModel(generator).crcOf(exercise.word.slice(0, exercise.word.size() - byteBits))),
      byte(exercise.word.lowest(byteBits)) {}

Bits LookUpStep::entry(const Bits& at) const {
    return Division::ofMessage(at, generator).remainder();
}

std::vector<Bits> LookUpStep::shownIndices() const {
    constexpr std::size_t shown = 6;
    std::set<std::uint64_t> numbers{index().number(), highByte().number(), byte.number(),
                                    (lowByte() ^ byte).number()};
    // Add the sum in place of the XOR, and then indices that are one bit off.
    numbers.insert((highByte().number() + byte.number()) % byteValues);
    for (std::uint64_t bit = byteValues / 2; numbers.size() < shown; bit /= 2) {
        numbers.insert(index().number() ^ bit);
    }
    std::vector<Bits> indices;
    indices.reserve(shown);
    for (const std::uint64_t number : numbers) {
        indices.push_back(Bits::fromNumber(number, byteBits));
    }
    return indices;
}

const ExerciseRules& lookUpRules() {
    static const LookUpRules rules;
    return rules;
}

}  // namespace crclab
