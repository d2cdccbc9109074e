#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/practice/exercise.h"
#include "core/practice/mistakes.h"
#include "core/practice/rng.h"

namespace crclab {

/// What an exercise gives besides its generator.
enum class Given {
    Nothing,
    Message,
    ReceivedWord,
    ErrorPattern,  ///< divided like a received word, since it is the word of zeros with its flips
    DataBits,      ///< only the number of data bits: the word is that many zeros
};

enum class AnswerMode {
    Typed,
    OnPaper,     ///< a long division line by line, or only its remainder
    ByPlacing,   ///< gates are switched on and off, and then submitted
    ByClicking,  ///< one click is the answer
    ByFilling,   ///< a matrix of bits, which are clicked or typed, and then submitted
    ByChoosing,  ///< one of the DetectionReasons; as text, the remainder
};

struct ExerciseSizes {
    SizeRange degree;
    SizeRange message{};
};

struct ExerciseTraits {
    char letter;      ///< the first letter of the kind's exercise codes
    const char* key;  ///< the kind's name in commands and files
    Given given;
    AnswerMode answerMode;
    std::array<ExerciseSizes, exerciseLevels> sizes;
    bool endsInVerdict = false;   ///< after the answer, the student says whether the word is intact
    bool asksAboutClock = false;  ///< the question is about the clock after Exercise::clock
    bool isInHex = false;         ///< the values and the answer are in hex
    bool hidesGenerator = false;
};

/// All that the core knows of one kind of exercise.
class ExerciseRules {
public:
    static constexpr std::size_t flavours = 4;

    explicit ExerciseRules(const ExerciseTraits& traits) : traits_(traits) {}
    virtual ~ExerciseRules() = default;

    const ExerciseTraits& traits() const { return traits_; }

    virtual Bits answer(const Exercise& exercise) const = 0;
    /// The wrong answers that this mistake alone leads to. By default, the only mistake is a reversed answer.
    virtual std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) const {
        return mistake == HandMistake::Reversed ? std::vector{answer(exercise).reversed()}
                                                : std::vector<Bits>();
    }
    /// Marks an answer other than answer(): it may be right in another form, or show a mistake.
    virtual Marking markOtherAnswer(const Exercise& /*exercise*/, const Bits& /*given*/) const { return {}; }

    /// Whether a student who is prone to this mistake would get the exercise wrong.
    virtual bool exposes(const Exercise& exercise, HandMistake mistake) const {
        return !crclab::wrongAnswers(exercise, mistake).empty();
    }
    /// Whether copying the question would answer it.
    virtual bool revealsAnswer(const Exercise& /*exercise*/) const { return false; }

    /// Completes a random exercise that has its generator and message; unset means draw again. `flavour` is
    /// the same in all tries for one code. Any change here changes what the released codes mean.
    virtual std::optional<Exercise> draw(Exercise exercise, Rng& /*rng*/, std::size_t /*flavour*/) const {
        return exercise;
    }
    /// Completes an exercise that has the user's generator and word. `pick` chooses what they leave open.
    virtual Result<Exercise, ExerciseError> fromUserInput(Exercise exercise, std::size_t /*pick*/) const {
        return exercise;
    }

private:
    ExerciseTraits traits_;
};

const ExerciseRules& rulesOf(ExerciseKind kind);

inline const ExerciseTraits& traitsOf(ExerciseKind kind) {
    return rulesOf(kind).traits();
}

inline bool isWorkedOnPaper(ExerciseKind kind) {
    return traitsOf(kind).answerMode == AnswerMode::OnPaper;
}

inline bool revealsAnswer(const Exercise& exercise) {
    return rulesOf(exercise.kind).revealsAnswer(exercise);
}
inline bool takesReceivedWord(ExerciseKind kind) {
    return traitsOf(kind).given == Given::ReceivedWord || traitsOf(kind).given == Given::ErrorPattern;
}

inline bool takesOnlyGenerator(ExerciseKind kind) {
    return traitsOf(kind).given == Given::Nothing;
}

// Each kind's rules are in a file of their own.
const ExerciseRules& polynomialRules();
const ExerciseRules& divisionRules();
const ExerciseRules& checkRules();
const ExerciseRules& circuitRules();
const ExerciseRules& registerRules();
const ExerciseRules& syndromeRules();
const ExerciseRules& lookUpRules();
const ExerciseRules& tapsRules();
const ExerciseRules& matrixRules();
const ExerciseRules& detectionRules();

}  // namespace crclab
